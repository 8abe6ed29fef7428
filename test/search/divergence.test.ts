import test from "ava";
import { findDivergence } from "../../src/search/divergence.js";
import { faithfulViolation } from "../../src/system/faithful.js";
import { printTerm } from "../../src/term/print.js";
import { systemWith } from "../support.js";
import { randomStmrs } from "../system/random-stmrs.js";

const found = [
  ["a short left side", "(rule (k s) c)", "hrs-only", "(k (lambda ((x a)) (s x)))"],
  ["a short right side", "(rule (f X) (k (g X)))", "stmrs-only", "(f X)"],
  ["a rule of arrow type", "(rule (g X) (lambda ((y a)) (k s)))", "stmrs-only", "(g X y)"],
  [
    "a lost step, before a difference by η",
    "(rule c (k s)) (rule (k f) d)",
    "hrs-only",
    "(k (lambda ((x a)) (f x)))",
  ],
  [
    "an abstraction that only an applied parameter shows",
    "(rule (k (lambda ((x a)) (F (lambda ((y a)) (g x y))))) c)",
    "hrs-only",
    "(k (lambda ((x a)) (V (g x v))))",
  ],
];

for (const [name, rules, kind, source] of found) {
  test(`${name} gives ${kind}`, (t) => {
    const divergence = findDivergence(systemWith(rules), 1);
    t.is(divergence.kind, kind);
    t.is(printTerm(divergence.source), source);
  });
}

const none = [
  ["faithful rules", "(rule f s)"],
  ["an unused variable with a closed argument", "(rule (s (F (lambda ((x a)) (s x)))) c)"],
  ["a step that another rule makes up for", "(rule (k s) c) (rule (k (lambda ((x a)) (s x))) c)"],
];

for (const [name, rules] of none)
  test(`there is no divergence with ${name}`, (t) =>
    t.is(findDivergence(systemWith(rules), 1), undefined));

test("a deep left side gives its divergence with no long search for a smaller one", (t) => {
  const lhs = `${"(s ".repeat(300)}(k s)${")".repeat(300)}`;
  t.like(findDivergence(systemWith(`(rule ${lhs} c)`), 1), {
    kind: "hrs-only",
    source: { size: 304 },
  });
});

test("a right side that is not faithful always gives a divergence", (t) => {
  let tried = 0;
  for (let seed = 0; seed < 800; seed++) {
    const { ari, system } = randomStmrs(seed);
    if (faithfulViolation(system.rules[0], system)?.side !== "rhs") continue;
    t.is(findDivergence(system, 1)?.kind, "stmrs-only", ari);
    tried++;
  }
  t.true(tried > 50);
});
