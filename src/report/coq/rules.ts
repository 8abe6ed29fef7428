// The lists of rules that an exported file defines.
import type * as Json from "../../generated/types.js";
import type { CoqTerms, Variables } from "./terms.js";

export interface CoqRule {
  readonly text: string;
  readonly variables: Variables;
  /** The symbol that its left side starts with. */
  readonly head: string | undefined;
  readonly nodes: number;
  /** What it costs Coq to check the rule, or a step by it. */
  readonly work: number;
}

export interface Rules {
  readonly definition: string;
  readonly rules: readonly CoqRule[];
}

export function rulesAsWritten(terms: CoqTerms, rules: readonly Json.Rule[]): Rules {
  return define(
    "system",
    rules.map((rule) => write(terms, rule, new Map())),
  );
}

/** A variable keeps its number, and a fresh one has the number that `reading` gives it. */
export function transformedRules(
  terms: CoqTerms,
  { rules }: Json.TransformationClaim,
  original: Rules,
): Rules {
  const written = rules.map((rule, i) => {
    const variables = new Map(original.rules[i]?.variables);
    for (const { name, type } of rule.fresh) terms.variable(name, type, variables);
    return write(terms, rule, variables);
  });
  return define("transformed", written);
}

function write(terms: CoqTerms, { lhs, rhs }: Json.Rule, variables: Variables): CoqRule {
  const [left, right] = [terms.term(lhs, variables), terms.term(rhs, variables)];
  const lets = [...variables.values()].map(
    (x) => `let ${x.identifier} := variable ${x.number} ${x.type} in`,
  );
  const text = [...lets, `${left.text} ⇒ ${right.text}`].join("\n  ");
  const nodes = left.nodes + right.nodes;
  // At each occurrence of a variable, `ar` reads the left side and compares unary numbers.
  const lookUp = 2 * left.nodes + variables.size ** 2 / 2;
  const work = 30 * nodes + (left.occurrences + right.occurrences) * lookUp;
  terms.totals.add("large rules", work);
  return { text, variables, head: terms.symbolAtHead(lhs), nodes, work };
}

function define(name: string, rules: readonly CoqRule[]): Rules {
  const items = rules.map(({ text }, i) => `\n  (* ${i + 1} *)\n  ${text}`);
  return { definition: `Definition ${name} : list rule := [${items.join(";\n")}\n].`, rules };
}
