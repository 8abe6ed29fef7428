import { freshName } from "../support/text.js";
import { bindersIn } from "../term/scope.js";
import { abs, app, freeVariables, type Abs, type Term } from "../term/term.js";
import type { Rule, System } from "./system.js";

/**
 * Names the binders that a change has brought into a rule, since Wanda refuses a name that is both
 * free and bound. Only binders of one type that stand apart may share a name.
 */
export function withNewBindersNamed<R extends Rule>(
  rule: R,
  original: Rule,
  { symbols }: Pick<System, "symbols">,
): R {
  const old = new Set([...bindersIn(original.lhs), ...bindersIn(original.rhs)]);
  const free = new Set([rule.lhs, rule.rhs].flatMap(freeVariables).map(({ name }) => name));
  const above = new Set<string>();
  const types = new Map(Array.from(old, ({ name, type }) => [name, type]));

  const nameFor = ({ binder, body }: Abs): string => {
    if (old.has(binder) && !free.has(binder.name) && !above.has(binder.name)) return binder.name;
    const isBelow = (name: string): boolean =>
      [...bindersIn(body)].some((other) => other.name === name && old.has(other));
    const isTaken = (name: string): boolean =>
      [free, symbols, above].some((names) => names.has(name)) ||
      (types.has(name) && (types.get(name) !== binder.type || isBelow(name)));
    const name = freshName(binder.name, isTaken);
    types.set(name, binder.type);
    return name;
  };
  const abstraction = (s: Abs): Abs => {
    const name = nameFor(s);
    above.add(name);
    const result = abs({ name, type: s.binder.type }, term(s.body));
    above.delete(name);
    return result;
  };
  const term = (s: Term): Term =>
    s.kind === "abs"
      ? abstraction(s)
      : app(s.head.kind === "abs" ? abstraction(s.head) : s.head, s.args.map(term));
  return { ...rule, lhs: term(rule.lhs), rhs: term(rule.rhs) };
}
