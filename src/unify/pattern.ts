// Miller's case: F x̄ ≐ t for distinct bound variables x̄ leaves no choice.
import { Memo } from "../term/memo.js";
import { abs, absAll, app, bound, type App, type Head, type Term } from "../term/term.js";
import { indexOf, isUnknown, unknownOf } from "./equation.js";
import type { Binding, Equation, Fixed } from "./equation.js";
import { parametersOf } from "./unknown.js";

/** Not solved here, but instantiating other unknowns may still solve it. */
export const OPEN = "open";
export const UNSOLVABLE = "unsolvable";
type Obstacle = typeof OPEN | typeof UNSOLVABLE;

/** F ↦ λx̄.t, unless F ū is no pattern, or t holds F or a bound variable that F cannot see. */
export function solvePattern(equation: Equation, fixed: Fixed): Binding | Obstacle {
  const { depth, flexible, other } = equation;
  const F = unknownOf(equation);
  const indices = flexible.args.map(indexOf);
  if (!indices.every((x, i) => x !== undefined && x < depth && indices.indexOf(x) === i))
    return OPEN;

  /** A head as the body of F's value sees it, `inner` binders further down. */
  const seen = (head: Head, inner: number): Head | undefined => {
    if (head === F) return undefined;
    if (head.index < inner) return head;
    if (head.index >= inner + depth) return bound(head.index - depth + indices.length, head.type);
    const i = indices.indexOf(head.index - inner);
    return i < 0 ? undefined : bound(inner + indices.length - 1 - i, head.type);
  };
  const memo = new Memo<Term | Obstacle>();
  const walk = (t: Term, inner: number): Term | Obstacle => {
    if (!t.hasFree && t.loose <= inner) return t;
    if (t.kind === "app") return memo.get(t, inner) ?? memo.set(t, inner, spine(t, inner));
    const body = walk(t.body, inner + 1);
    return typeof body === "string" ? body : abs(t.binder, body);
  };
  const spine = (t: App, inner: number): Term | Obstacle => {
    const head = seen(t.head as Head, inner);
    if (!head) return t === other && t.head === F ? OPEN : UNSOLVABLE;
    const args = t.args.map((arg) => walk(arg, inner));
    if (args.every((arg) => typeof arg !== "string")) return app(head, args);
    // An unknown may erase the argument at fault.
    return args.includes(UNSOLVABLE) && !isUnknown(head, fixed) ? UNSOLVABLE : OPEN;
  };
  const body = walk(other, 0);
  return typeof body === "string" ? body : [F, absAll(parametersOf(F).binders, body)];
}
