// Which rules Theorem 15 is about: Definitions 2, 6, 10 and 12.
import { checkScope } from "./loose.js";
import { reject, same } from "./rejection.js";
import type { Atom, Term } from "./term.js";
import { freeVariables, memoised, occurrences, type Visit } from "./traverse.js";

export interface Rule {
  readonly lhs: Term;
  readonly rhs: Term;
}

/** fv(ℓ) by name, each variable with its arity. */
export type Variables = ReadonlyMap<string, { readonly x: Atom; readonly arity: number }>;

export interface StmrsRule extends Rule {
  readonly variables: Variables;
}

/** What every rule must meet, even one that is yet to be transformed. */
export function typedRule(lhs: Term, rhs: Term): Rule {
  checkScope(lhs.loose, []);
  checkScope(rhs.loose, []);
  freeVariables(lhs, rhs);
  same("rule-type", lhs.type, rhs.type);
  return { lhs, rhs };
}

/** Definition 2. That no argument is a proper abstraction is left to the stricter Definition 10. */
function extendedPattern(lhs: Term): void {
  for (const { x, args } of occurrences(lhs)) {
    const argument = args.find((arg) => !arg.ground);
    if (argument) reject("extended-pattern", { variable: x.name, argument });
  }
}

/** Definition 6. */
export function stmrsRule({ lhs, rhs }: Rule): StmrsRule {
  for (const side of [lhs, rhs]) if (!side.normal) reject("rule-normal", { side });
  if (lhs.head.kind !== "symbol") reject("rule-head", { side: lhs });
  extendedPattern(lhs);
  const variables = new Map<string, { x: Atom; arity: number }>();
  for (const { x, args } of occurrences(lhs)) {
    same("left-arity", variables.get(x.name)?.arity ?? args.length, args.length, x.name);
    variables.set(x.name, { x, arity: args.length });
  }
  for (const { x, args } of occurrences(rhs)) {
    const { arity } = variables.get(x.name) ?? reject("extra-variable", { variable: x.name });
    if (args.length < arity) reject("right-arity", { variable: x.name, arity, found: args.length });
  }
  return { lhs, rhs, variables };
}

/** Definition 10, with W = fv(ℓ): a subterm that keeps s from being (quasi-)well-behaved. */
function illBehaved(s: Term, variables: Variables, quasi: boolean): Term | null {
  const among = (terms: readonly Term[]): Term | null =>
    terms.reduce<Term | null>((found, t) => found ?? walk(t, 0), null);
  const walk: Visit<Term | null> = memoised((t) => {
    if (t.kind === "lambda") return walk(t.body, 0);
    const variable = t.head.kind === "free" ? variables.get(t.head.name) : undefined;
    if (variable === undefined) return t.type.kind === "sort" ? among(t.args) : t;
    if (quasi && among(t.args) === null) return null;
    const first = t.args.slice(0, variable.arity);
    if (first.some((arg) => arg.kind === "lambda")) return t;
    for (const { args } of first) if (among(args)) return among(args);
    return among(t.args.slice(variable.arity));
  });
  return walk(s, 0);
}

/** Definition 12. */
export function wellBehavedRule(given: Rule): StmrsRule {
  const rule = stmrsRule(given);
  if (rule.lhs.type.kind !== "sort") reject("rule-sort", { type: rule.lhs.type });
  const left = illBehaved(rule.lhs, rule.variables, false);
  if (left) reject("left-well-behaved", { subterm: left });
  const right = illBehaved(rule.rhs, rule.variables, true);
  if (right) reject("right-well-behaved", { subterm: right });
  return rule;
}
