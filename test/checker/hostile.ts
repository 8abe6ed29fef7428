// Files that are small but stand for something huge, or that are large and deep.
import { certificate, edit, faithful, rule, stream, text, wellBehaved } from "./builder.js";
import { term } from "./notation.js";

export const range = (n, f) => Array.from({ length: n }, (_, i) => f(i));

/** Definitions 0 to n, where each is made from the number of the one before. */
export const tower = (n, base, next) => [base, ...range(n, next)];

const x = (bound, type = "a") => ({ bound, type });
const lambda = (body, type = "a") => ({ lambda: "x", type, body });
const X = term("X");

/** A step at the given place, for a rule whose variables all have arity 0. */
export function step({ theta, redex, reduct, down = [] }) {
  const entries = Object.entries(theta).map(([name, body]) => [name, { params: [], body }]);
  return {
    rule: 1,
    position: { up: 0, down },
    direction: "stmrs-to-eprs",
    theta: Object.fromEntries(entries),
    thetaLambda: theta,
    contractum: reduct,
    beta: [],
    eprs: { gamma: theta, redex, reduct },
  };
}

const claiming = (rules, definitions, claim) =>
  edit(certificate(rules), { definitions, claims: [claim] });

/** n steps of f X → f (g X X). The target has 2^n leaves. */
export const doubling = (n) =>
  claiming(
    ["f X => f (g X X)"],
    tower(n, "c", (i) => ["g", i, i]),
    {
      kind: "derivation",
      source: ["f", 0],
      steps: range(n, (i) => step({ theta: { X: i }, redex: ["f", i], reduct: ["f", i + 1] })),
      target: ["f", n],
    },
  );

/** One step that substitutes into a tower of n levels, each made by `next`. */
export function substitution(n, next) {
  const [open, closed] = [n, 2 * n + 1];
  const definitions = [...tower(n, x(0), next), ...tower(n, "c", (i) => next(n + 1 + i))];
  const redex = ["abs", lambda(open)];
  const one = step({ theta: { F: lambda(open) }, redex, reduct: closed });
  one.theta.F = { params: [{ name: "x", type: "a" }], body: open };
  const claim = { kind: "derivation", source: redex, steps: [one], target: closed };
  return claiming(["abs λx. F x => F c"], definitions, claim);
}

/** One step under n binders, on the outermost of their variables. */
export function underBinders(n) {
  const under = (base, first) => tower(n, base, (i) => ["abs", lambda(first + i)]);
  const redex = ["f", x(n - 1)];
  const down = range(2 * n, () => 1);
  return claiming(["f X => X"], [...under(redex, 0), ...under(x(n - 1), n + 1)], {
    kind: "derivation",
    source: n,
    steps: [step({ theta: { X: x(n - 1) }, redex, reduct: x(n - 1), down })],
    target: 2 * n + 1,
  });
}

/** A rule whose sides both unfold to 2^n leaves. */
export const hugeRule = (n) =>
  edit(certificate([], wellBehaved), {
    definitions: tower(n, X, (i) => ["g", i, i]),
    "system.rules.0": { lhs: ["f", n], rhs: n },
  });

/** The claim that f X → rhs has the HRS reading f X → reading. */
export const normalising = (definitions, rhs, reading) =>
  edit(claiming(["f X => X"], definitions, { kind: "transformation", rules: [] }), {
    "system.rules.0.rhs": rhs,
    "claims.0.rules.0": { fresh: [], ...rule("f X => X"), rhs: reading },
  });

/** The Church numerals 2 2 … 2, applied to s and X: a tower of n exponents. */
export function exponents(n, successor = "s") {
  const types = ["a"];
  for (let i = 0; i < n; i++) types.push([types[i], ...[types[i]].flat()]);
  const two = (i) => {
    const f = x(1, types[i + 1]);
    return lambda(lambda([f, [f, x(0, types[i])]], types[i]), types[i + 1]);
  };
  return normalising([], [...range(n, two).reverse(), successor, X], X);
}

/** Each level stands both beside and under a binder, so a shift meets it at every depth. */
export const manyDepths = (n) =>
  normalising(
    [...tower(n, x(n), (i) => ["let", lambda(i), i]), ...range(n + 1, (i) => [lambda(n + i), X])],
    2 * n + 1,
    X,
  );

/** n distinct loose variables, joined in the costly order. */
export const manyVariables = (n) =>
  edit(certificate([], wellBehaved), { definitions: tower(n, "c", (i) => ["g", x(i), i]) });

/** Two towers over the same n variables, joined at every height. */
export const manyUnions = (n) =>
  edit(certificate([], wellBehaved), {
    definitions: [
      ...tower(n, "c", (i) => ["g", x(i), i]),
      ...tower(n, "d", (i) => ["g", x(n - 1 - i), n + 1 + i]),
      ...range(n, (i) => ["g", i, 2 * n + 1]),
    ],
  });

/** n rules that share one large side. */
export const manyRules = (n) =>
  edit(certificate([], wellBehaved), {
    definitions: tower(n, X, (i) => ["s", i]),
    "system.rules": range(n, () => ({ lhs: n, rhs: n })),
  });

/** A symbol of n arguments that has none, so that its η-expansion takes n² steps. */
export function wideSymbol(n) {
  const type = range(n + 1, () => "a");
  return edit(normalising([], "w", "w"), {
    "system.functions.12": { name: "w", type },
    "system.rules.0.lhs": "w",
    "claims.0.rules.0.lhs": "w",
  });
}

export const nested = (n) =>
  text(edit(certificate([], wellBehaved), { definitions: ["here"] })).replace(
    '"here"',
    `${'["s",'.repeat(n)}"c"${"]".repeat(n)}`,
  );

/** The claim that this source has no step by the rules. */
export const irreducible = (rules, definitions, source) =>
  edit(claiming(rules, definitions, { kind: "union-beta-reducts", source, steps: [] }), {
    version: 2,
  });

/** A pattern and a term of 2^n leaves each, which are alike down to all of them. */
export const hugePattern = (n) =>
  edit(
    irreducible(
      ["c => c"],
      [...tower(n, X, (i) => ["g", i, i]), ...tower(n, "d", (i) => ["g", n + 1 + i, n + 1 + i])],
      2 * n + 1,
    ),
    {
      "system.rules.0.lhs": n,
    },
  );

/** n rules that nearly match each of n subterms. */
export const manyNearMisses = (n) =>
  edit(
    irreducible(
      [],
      tower(n, "c", (i) => ["s", i]),
      n,
    ),
    {
      "system.rules": range(n, () => ({ lhs: ["s", "d"], rhs: "d" })),
    },
  );

/** Each level stands both beside and under a binder, so the count meets it at every depth. */
export const countAtManyDepths = (n) =>
  irreducible(
    ["f (F c) => F d"],
    tower(n, "c", (i) => ["let", lambda(i), i]),
    ["f", n],
  );

/** n claims that one large term has no step. */
export const manyCounts = (n) => {
  const one = irreducible(
    [],
    tower(n, "c", (i) => ["s", i]),
    n,
  );
  return edit(one, { claims: range(n, () => one.claims[0]) });
};

/** A faithful claim for a rule whose rest is a function of n arguments. */
export const wideRule = (n) =>
  edit(certificate([], faithful), {
    "system.functions.12": { name: "w", type: [range(n + 1, () => "a"), "a"] },
    "system.rules.0": { lhs: "w", rhs: "w" },
  });

/** None is over 1 MB, and each would take for ever or fill the memory. */
export const explosive = {
  "a tower of exponents": () => exponents(6),
  "a tower of exponents of the identity": () => exponents(6, term("λx. x")),
  "a shared term at many depths": () => manyDepths(3000),
  "a symbol of many arguments": () => wideSymbol(200_000),
  "many unions of loose variables": () => manyUnions(8000),
  "many rules that share a side": () => text(stream(manyRules(25_000))),
  "a pattern with 2^60 variables": () => hugePattern(60),
  "many rules that nearly match many subterms": () => manyNearMisses(20_000),
  "a count at many depths": () => countAtManyDepths(1500),
  "many counts of one term": () => manyCounts(10_000),
  "the generic instance of a wide rule": () => wideRule(200_000),
};
