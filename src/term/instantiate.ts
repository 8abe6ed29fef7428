import { Memo } from "./memo.js";
import { applyNormal } from "./substitute.js";
import { abs, app, type Head, type Term } from "./term.js";

/** A substitution γ for free variables. Its terms may use variables bound by the context. */
export type Substitution = ReadonlyMap<Head, Term>;

/** sγ↓β for β-normal s and γ. It is βη-long if they are (Lemma 1). */
export function instantiate(s: Term, gamma: Substitution): Term {
  const memo = new Memo<Term>();
  const walk = (t: Term, depth: number): Term => {
    if (!t.hasFree) return t;
    if (t.kind === "abs") return abs(t.binder, walk(t.body, depth + 1));
    const known = memo.get(t, depth);
    if (known) return known;
    const args = t.args.map((arg) => walk(arg, depth));
    const value = gamma.get(t.head as Head);
    return memo.set(t, depth, value ? applyNormal(value, args, depth) : app(t.head, args));
  };
  return walk(s, 0);
}
