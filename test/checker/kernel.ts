// The quick tests of the kernel. kernel.test.ts gives them to ava, and kernel.tap.ts to Stryker.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Decoder } from "../../src/checker/decode.js";
import { check } from "../../src/checker/index.js";
import * as calculus from "../../src/checker/kernel/calculus.js";
import { count } from "../../src/checker/kernel/count.js";
import { kernel } from "../../src/checker/kernel/index.js";
import { Context } from "../../src/checker/kernel/context.js";
import { lemma18, lemma19, theorem15 } from "../../src/checker/kernel/step.js";
import { checkScope, union } from "../../src/checker/kernel/loose.js";
import { metaInstance, minusLambda } from "../../src/checker/kernel/meta.js";
import { about } from "../../src/checker/kernel/rejection.js";
import { stmrsRule, wellBehavedRule } from "../../src/checker/kernel/rule.js";
import { apply, bound, free, lambda } from "../../src/checker/kernel/term.js";
import { freeVariables } from "../../src/checker/kernel/traverse.js";
import * as work from "../../src/checker/kernel/store.js";
import { certificate, derivation, rule, stream, text } from "./builder.js";
import { wholeLists } from "./enumeration.js";
import { forgeries, reason } from "./forgeries.js";
import { doubling, hugeRule, normalising, range, substitution, tower } from "./hostile.js";
import { term } from "./notation.js";
import { twoSteps, valid } from "./valid.js";

export const cases = {};

function certified(certificate) {
  const { status, report } = check(text(certificate));
  assert.equal(status, "CERTIFIED", report.join("\n"));
}

for (const [name, certificate] of Object.entries(valid)) {
  cases[`accepts ${name}`] = () => [certificate, stream(certificate)].forEach(certified);
}

cases["tells the basis of the rules in force"] = () => {
  const bases = [kernel.wellBehaved, kernel.faithful].map((prove) => prove([]).basis);
  assert.deepEqual(bases, ["well-behaved", "faithful"]);
};

cases["counts the steps of a claim"] = () => {
  assert.ok(check(text(twoSteps)).report.includes("  steps:    2"));
};

cases["explains each forgery as certs/forged/reasons.txt has it"] = () => {
  const reasons = readFileSync("certs/forged/reasons.txt", "utf8");
  for (const forgery of forgeries.filter(({ condition }) => condition !== "encoding")) {
    const entry = reason(forgery, check(text(forgery.certificate), forgery.options));
    assert.ok(`${reasons}\n`.includes(`${entry}\n`), entry);
  }
};

cases["never unfolds a shared term"] = () => {
  const twice = (i) => ["g", i, i];
  certified(doubling(60));
  certified(substitution(60, twice));
  certified(hugeRule(60));
  const withBase = (base, first) => tower(60, term(base), (i) => twice(first + i));
  const definitions = [...withBase("let s ((λx. x) X)", 0), ...withBase("let (λx. s x) X", 61)];
  certified(normalising(definitions, 60, 121));
};

/** Runs on a store of its own, with `read` for terms over the usual signature. */
const withTerms = (run) => () =>
  work.using(new work.Store(), () => {
    const decoder = new Decoder();
    decoder.declare(certificate([]).system);
    run((...text) => decoder.term(term(...text)), decoder);
  });

/** s (s (… base)), a thousand deep. */
const deep = (read, base) => range(1000, () => read("s")).reduce((t, s) => apply(s, [t]), base);

const fails = (condition, run) => assert.throws(run, { condition });

cases["β- and βη-long normal forms"] = withTerms((read) => {
  const forms = [
    ["s", "s", "λx. s x"],
    ["g c", "g c", "λx. g c x"],
    ["λx. g x", "λx. g x", "λx y. g x y"],
    ["Z", "Z", "λh. Z λx. h x"],
    ["up", "up", "λu. up λh. u λx. h x"],
    ["(λh. abs h) (g c)", "abs (g c)", "abs λx. g c x"],
    ["(λx y. g y x) c", "λy. g y c", "λy. g y c"],
    ["λy. (λh. h (h y)) (λx. g x y)", "λy. g (g y y) y", "λy. g (g y y) y"],
  ];
  for (const [given, normal, long] of forms) {
    assert.equal(calculus.betaNormal(read(given)), read(normal));
    assert.equal(calculus.longNormal(read(given)), read(long));
  }
});

cases["γ^-λ turns the first ar(x) binders into parameters"] = withTerms((read, decoder) => {
  const rule = stmrsRule({ lhs: read("abs (H c)"), rhs: read("c") });
  const theta = (...gamma) => minusLambda(new Map(gamma), rule).get("H");
  for (const [{ params, body }, expected] of [
    [theta(["H", read("λx y. g y x")]), "λy. g y x"],
    [theta(), "λy. H x y"],
  ]) {
    assert.ok(params.length === 1 && params[0] === decoder.type("a"));
    assert.ok(body === read(expected, "x"));
  }
});

cases["sγ↓β, for an image with fewer or more binders than arguments"] = withTerms((read) => {
  const instance = (s, image) => calculus.normalInstance(read(s), new Map([["H", image]]));
  assert.ok(instance("H c d", read("λx. g (g x y)", "y")) === read("g (g c y) d", "y"));
  assert.ok(instance("H c", read("λx z. g x z")) === read("λz. g c z"));
});

cases["substitutions that differ do not share their results"] = withTerms((read, decoder) => {
  const chain = (...base) => deep(read, read(...base));
  const [open, x] = [chain("g x y", "y x"), bound(0, decoder.type("a"))];
  assert.ok(calculus.substitute(open, [read("c")], 0) === chain("g c y", "y"));
  assert.ok(calculus.substitute(open, [read("d")], 0) === chain("g d y", "y"));
  assert.ok(calculus.substitute(open, [read("d")], 1) === chain("g d y", "y z"));
  assert.ok(calculus.substitute(open, [x, x], 2) === chain("g x x", "x"));
  within(500, () => fails("work-limit", () => calculus.substitute(open, [x], 0)));
  // Those that agree do.
  within(50_000, () => range(50, () => calculus.substitute(open, [x], 0)));
});

cases["applications with one hash stay apart"] = withTerms((read, decoder) => {
  // The hash is made of the numbers of head and arguments, so a test can choose them to collide.
  const numbered = (name, type) => Object.assign(free(name, decoder.type(type)), { id: 0 });
  const heads = ["F", "G"].map((name) => numbered(name, ["a", "a", "a"]));
  const xs = ["X", "Y", "Z"].map((name) => numbered(name, "a"));
  const spines = heads.flatMap((F) => xs.flatMap((X) => [[F, X], ...xs.map((Y) => [F, X, Y])]));
  const make = () => spines.map(([head, ...args]) => apply(head, args));
  const terms = make();
  assert.equal(new Set(terms).size, spines.length);
  make().forEach((again, i) => assert.ok(again === terms[i]));
  // Each that is passed costs work.
  within(10, () => fails("work-limit", () => apply(heads[1], [xs[1], xs[0]])));
});

cases["many applications of one part are each found at once"] = withTerms((read, decoder) => {
  const xs = range(300, (i) => free(`x${i}`, decoder.type("a")));
  const [g, youngest] = [read("g"), read("Y")];
  const make = () => xs.map((x) => apply(g, [x, youngest]));
  make();
  // These have another youngest part each.
  for (const x of xs) apply(g, [x, xs[0]]);
  assert.equal(work.store.applications.size, 296);
  within(600, make);
});

cases["loose indices are shared where they agree"] = withTerms((read) => {
  const [both, x] = [read("g x y", "x y"), read("x", "x y")];
  assert.equal(apply(read("g"), [both, x]).loose, both.loose);
  assert.equal(apply(read("g"), [x, both]).loose, both.loose);
  within(0, () => union(both.loose, both.loose));
  fails("binder-type", () => lambda(read("e").type, both));
});

/** A step that a well-behaved rule could never make. */
function illBehavedStep(decoder, rule, source, plan) {
  const { system, claims } = certificate([rule], derivation(source, plan));
  const context = new Context(decoder.term(claims[0].source));
  const step = decoder.step(claims[0].steps[0]);
  return () => theorem15(stmrsRule(decoder.rule(system.rules[0], 0)), step, context);
}

cases["the lemmas fail without their hypotheses"] = withTerms((read, decoder) => {
  const failsWith = (condition, evidence, run) => assert.throws(run, { condition, evidence });
  const found = read("abs s");
  failsWith("lemma-16", { found }, illBehavedStep(decoder, "abs s => c", "abs s", {}));
  failsWith("lemma-19", { found }, illBehavedStep(decoder, "c => abs s", "c", {}));
  fails("lemma-18", () => lemma18(read("c"), read("d")));
  fails("lemma-19", () => lemma19(read("c"), read("d")));
});

cases["an error that is no rejection passes through unchanged"] = () => {
  const error = new RangeError();
  assert.throws(() => about({ rule: 1 }, () => assert.fail(error)));
  assert.deepEqual(Object.keys(error), []);
};

/** Runs with only so much work left. */
function within(allowance, run) {
  const left = work.store.work;
  work.store.work = allowance;
  run();
  work.store.work = left;
}

cases["work is limited, and input earns more"] = withTerms(() => {
  within(0, () => fails("work-limit", () => work.spend(1)));
  within(0, () => {
    work.earn(3);
    work.using(new work.Store(), () => work.spend(work.LIMITS.baseWork));
    work.spend(3 * work.LIMITS.workPerCharacter);
    fails("work-limit", () => work.spend(1));
  });
});

cases["a wide term costs work for each argument"] = withTerms((read, decoder) => {
  const wide = free("V", decoder.type(range(1001, () => "a")));
  const t = apply(
    wide,
    range(1000, () => read("c")),
  );
  within(900, () => fails("work-limit", () => freeVariables(t)));
});

cases["the number of terms is limited"] = () =>
  work.using(new work.Store(), () => {
    work.earn(work.LIMITS.terms);
    for (let id = 0; id < work.LIMITS.terms; id++) work.nextId();
    fails("term-limit", work.nextId);
  });

cases["what is left untouched costs no work"] = withTerms((read, decoder) => {
  const chain = (base) => deep(read, base);
  const [closed, open, x] = [chain(read("c")), chain(read("g x y", "x y")), read("y", "x y")];
  const beside = (...text) => apply(read("g"), [closed, read(...text)]);
  const [redex, short, variable] = [beside("(λx. x) c"), beside("abs s"), beside("X")];
  const gamma = new Map([["X", read("c")]]);
  const body = beside("x", "x");
  within(0, () => calculus.substitute(open, [x], 1));
  const both = [read("x", "x y"), x];
  within(0, () => calculus.substitute(open, both, 2));
  const [abstraction, image] = [read("λx. g x x"), lambda(x.type, open)];
  within(0, () => calculus.shift(abstraction, 1));
  const side = read("abs λx. F x");
  within(100, () => calculus.normalInstance(side, new Map([["F", image]])));
  within(0, () => calculus.shift(closed, 1));
  within(0, () => calculus.betaNormal(closed));
  within(0, () => calculus.longNormal(closed));
  within(100, () => calculus.shift(body, 1));
  within(100, () => calculus.betaNormal(redex));
  within(100, () => calculus.longNormal(short));
  within(100, () => calculus.normalInstance(variable, gamma));
  within(100, () => freeVariables(variable));
  within(100, () => metaInstance(variable, new Map()));
  within(0, () => fails("work-limit", () => checkScope(x.loose, [decoder.type("a")])));
  const rule = { lhs: closed, rhs: closed };
  within(1500, () => fails("work-limit", () => wellBehavedRule(rule)));
});

cases["loose indices keep their types and places"] = withTerms((read, decoder) => {
  const [a, b] = ["a", "b"].map((name) => decoder.type(name));
  for (const index of range(20, (i) => i)) {
    const t = apply(read("g"), [apply(read("i"), [bound(index, b)]), bound(20, a)]);
    const binders = range(21, () => a).with(20 - index, b);
    checkScope(t.loose, binders);
    fails("binder-type", () => checkScope(t.loose, binders.with(20 - index, a)));
    assert.throws(() => checkScope(t.loose, binders.slice(1)), { evidence: { index: 20 } });
    assert.equal(bound(index, b).reach, index + 1);
    assert.equal(binders.reduceRight((body, binder) => lambda(binder, body), t).loose, null);
  }
});

/** The system of these rules, which need only be STMRS rules. */
const stmrs = (decoder, ...rules) => kernel.stmrs(rules.map(rule).map(decoder.rule));

cases["a count stops at 2^53, and one factor of 0 still makes it 0"] = withTerms(
  (read, decoder) => {
    const g = (s, t) => apply(read("g"), [s, t]);
    const leaves = (n, leaf) => range(n, () => 0).reduce((t) => g(t, t), read(leaf));
    const counted = (rule, s) => count(stmrs(decoder, rule), s);
    assert.equal(counted("c => d", leaves(52, "c")), 2 ** 52);
    assert.equal(counted("c => d", leaves(1100, "c")), 2 ** 53);
    assert.equal(counted("f (F c) => F d", apply(read("f"), [leaves(5, "c")])), 2 ** 32);
    const under = (...args) => apply(read("abs"), [lambda(decoder.type("a"), g(...args))]);
    const escaping = under(leaves(12, "c"), read("x", "x"));
    assert.equal(counted("abs λx. F c => F d", escaping), 0);
    assert.equal(counted("abs λx. g (F c) X => F X", escaping), 0);
  },
);

cases["a count pays once for each part, and nothing for what is passed whole"] = withTerms(
  (read, decoder) => {
    const [closed, open] = [deep(read, read("c")), deep(read, read("y", "y x"))];
    const abs = (body) => apply(read("abs"), [lambda(decoder.type("a"), body)]);
    const rules = ["f X => X", "abs λx. F x => F c", "f (F c) => F d", "s d => d"];
    const [plain, miller, extended, near] = rules.map((rule) => stmrs(decoder, rule));
    const f = (t) => apply(read("f"), [t]);
    const [walk, terms] = [9100, [f(open), abs(closed), f(closed)]];
    within(walk, () => count(plain, terms[0]));
    within(walk, () => count(miller, terms[1]));
    within(walk + 10_000, () => fails("work-limit", () => count(extended, f(open))));
    assert.equal(count(extended, terms[2]), 2);
    within(walk, () => count(extended, terms[2]));
    within(walk + 1500, () => fails("work-limit", () => count(near, closed)));
  },
);

cases["counts as many steps as trial and error finds"] = () => {
  for (const whole of wholeLists(1, 300)) certified(whole);
};
