// Random signatures and terms whose names are as odd as the formats allow.
import { abs, app, apply, bound, free, symbol } from "../../src/term/term.js";
import { Type } from "../../src/term/type.js";

export const ODD_NAMES = [
  ..."x y x1 f F 0 12a -> => a->b - = . x.y λ λx.x aλ \\ /\\ / a\\\\b : :: ; # % ⟨y⟩ … → ⇒".split(
    " ",
  ),
  ..."lambda rule fun sort format var if ( ) [ ] {} , x' größe 🙂 __proto__ <x> $a".split(" "),
  ..."%X #f // /* */ -- === * × + 'a forall <= 𝑥 𝜆 x_{t} (1)".split(" "),
  ...[" ", "two words", " wide  apart ", "no\u00a0break", "\ufeff", "zero\u200dwidth"],
  "long".repeat(30),
];

export function oddSignature(random, pool = ODD_NAMES) {
  const names = [...pool];
  const fresh = () => names.splice(random.below(names.length), 1)[0];
  const sorts = [...new Set([0, 1, 2].map(() => random.pick(pool)))];
  const type = (depth = 2) =>
    Type.arrows(
      Array.from({ length: depth > 0 ? random.below(3) : 0 }, () => type(depth - 1)),
      Type.sort(random.pick(sorts)),
    );
  const constants = sorts.map((sort) => symbol(fresh(), Type.sort(sort)));
  const symbols = [...constants, ...Array.from({ length: 6 }, () => symbol(fresh(), type()))];
  const variables = Array.from({ length: 4 }, () => free(fresh(), type()));
  const system = {
    sorts,
    symbols: new Map(symbols.map((head) => [head.name, head])),
    rules: [],
    comments: [],
  };

  /** Any term: with β-redexes, partial applications, and binders named like anything else. */
  const term = (wanted = type(), depth = 3, context = []) => {
    const lambda = (from, to) =>
      abs({ name: random.pick(pool), type: from }, term(to, depth - 1, [from, ...context]));
    if (depth > 0 && random.chance(0.15)) {
      const from = type(1);
      return apply(lambda(from, wanted), [term(from, depth - 1, context)]);
    }
    const spines = [...symbols, ...variables, ...context.map((type, i) => bound(i, type))]
      .map((head) => ({ head, n: head.type.args.length - wanted.args.length }))
      .filter(({ head, n }) => n >= 0 && head.type.after(n) === wanted && (depth > 0 || n === 0));
    if (!wanted.isSort && (spines.length === 0 || random.chance(0.6)))
      return lambda(wanted.args[0], wanted.after(1));
    const { head, n } = random.pick(spines);
    const args = head.type.args.slice(0, n).map((arg) => term(arg, depth - 1, context));
    return app(head, args);
  };
  return { system, term };
}
