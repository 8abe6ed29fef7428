// The lists of rules that an exported file defines.
import type * as Json from "../../generated/types.js";
import type { CoqTerms, Variables } from "./terms.js";

/** A list of rules under a Coq name, with the variables of each. */
export interface Rules {
  readonly definition: string;
  readonly variables: readonly Variables[];
}

export function rulesAsWritten(terms: CoqTerms, rules: readonly Json.Rule[]): Rules {
  return define(
    terms,
    "system",
    rules,
    rules.map((): Variables => new Map()),
  );
}

/** A variable keeps its number, and a fresh one has the number that `reading` gives it. */
export function transformedRules(
  terms: CoqTerms,
  { rules }: Json.TransformationClaim,
  original: Rules,
): Rules {
  const variables = rules.map(({ fresh }, i) => {
    const variables = new Map(original.variables[i]);
    for (const { name, type } of fresh) terms.variable(name, type, variables);
    return variables;
  });
  return define(terms, "transformed", rules, variables);
}

function define(
  terms: CoqTerms,
  name: string,
  rules: readonly Json.Rule[],
  variables: readonly Variables[],
): Rules {
  const items = rules.map(({ lhs, rhs }, i) => {
    const rule = [lhs, rhs].map((side) => terms.term(side, variables[i]!).text).join(" ⇒ ");
    const lets = [...variables[i]!.values()].map(
      (x) => `let ${x.identifier} := variable ${x.number} ${x.type} in`,
    );
    return [`(* ${i + 1} *)`, ...lets, rule].map((line) => `\n  ${line}`).join("");
  });
  return { definition: `Definition ${name} : list rule := [${items.join(";\n")}\n].`, variables };
}
