import test from "ava";
import { setTimeout as sleep } from "node:timers/promises";
import { conform, readSystem, replay } from "../../../src/index.js";
import { ariWith } from "../../support.js";
import { reference } from "./reference.js";

const RULES = ariWith(`(rule (f X) (k (lambda ((x a)) (g X x)))) (rule (f c) d)`);
const systems = [readSystem(RULES)];
const [FIRST, SECOND] = ["(k (lambda ((y a)) (g c y)))", "d"];

function ask(lines, { mode = "steps", semantics = "hrs", term = "(f c)" } = {}) {
  return replay(() => lines, { system: RULES, terms: [term], mode, semantics });
}

for (const [answer, options, expected] of [
  [`${SECOND} ${FIRST} ${SECOND}`, {}, { status: "passed" }],
  [` (k (g c))\td \r`, {}, { status: "passed" }],
  [`((lambda ((z a)) z) d) ${FIRST}`, {}, { status: "passed" }],
  [`(k (g c)) d`, { semantics: "stmrs" }, { kind: "wrong-reduct", culprit: "(k (g c))" }],
  ["", { term: "(s c)" }, { status: "passed" }],
  ["c", { term: "(s c)" }, { kind: "wrong-reduct", expected: [] }],
  [FIRST, {}, { kind: "lost-reduct", culprit: "d", step: { rule: 2, position: [] } }],
  [
    "d (k (lambda ((y a)) (g y y)))",
    {},
    { kind: "wrong-reduct", difference: { position: [1, 1, 1], expected: "c", found: "y" } },
  ],
  ["d (k c)", {}, { kind: "ill-typed" }],
  ["d s", {}, { kind: "ill-typed", reason: "it has type (-> a a), not a" }],
  ["d (s y)", {}, { kind: "ill-typed", reason: "y is neither declared nor bound" }],
  ["d (k", {}, { kind: "unreadable" }],
  ["d (k (lambda ((y a)) (g c y))", {}, { kind: "unreadable" }],
  ["(".repeat(100_000), {}, { kind: "unreadable" }],
  [FIRST, { mode: "normal-form" }, { status: "passed" }],
  [SECOND, { mode: "normal-form" }, { status: "passed" }],
  ["(s (f d))", { mode: "normal-form" }, { kind: "not-normal", step: { position: [1] } }],
  ["c", { mode: "normal-form" }, { kind: "unreachable", difference: { expected: "d" } }],
  ["", { mode: "normal-form" }, { kind: "unreadable" }],
  ["d d", { mode: "normal-form" }, { kind: "unreadable" }],
]) {
  test(`"${answer.slice(0, 50)}" with ${JSON.stringify(options)}`, async (t) => {
    t.like(await ask([answer], options), expected);
  });
}

test("lines are counted, but blank ones may follow", async (t) => {
  t.like(await ask([]), { kind: "unreadable", lines: "too few" });
  t.like(await ask([`${FIRST} d`, "done"]), { kind: "unreadable", lines: "too many" });
  t.like(await ask([`${FIRST} d`, ""]), { status: "passed" });
});

test("an unreachable result is refuted by all the steps of all that is reachable", async (t) => {
  const { claims } = JSON.parse((await ask(["c"], { mode: "normal-form" })).certificate);
  t.deepEqual(
    claims.map(({ kind }) => kind),
    ["derivation", "normal-form", "reducts", "reducts", "reducts"],
  );
});

test("a term that some strategy rewrites for ever is not sent", async (t) => {
  const looping = readSystem(ariWith("(rule (g X Y) X) (rule (f X) (f (s X))) (rule d d)"));
  const correct = reference({ mode: "normal-form" });
  const sent = [];
  const engine = (system, terms) => (sent.push(...terms), correct(system, terms));
  const { faults, summary } = await conform(engine, {
    systems: [looping],
    mode: "normal-form",
    terms: 60,
  });
  t.is(faults, 0);
  t.true(summary.undecided > 0 && summary.passed > 0);
  t.is(sent.length, summary.passed);
});

const isAwkward = (term) => /\(s \(f/.test(term);

test("a crash is traced to its term, though the engine answers nothing before it", async (t) => {
  const engine = (system, terms) => {
    if (terms.some(isAwkward)) throw new Error("no such case");
    return reference()(system, terms);
  };
  const { cases, summary } = await conform(engine, { systems });
  t.like(cases, [{ kind: "crash", reason: "no such case", repeatable: true }]);
  t.regex(cases[0].terms.join(), /^\(s \(f\d* \w+\)\)$/);
  t.true(summary.passed > 0);
});

test("a hang is traced to its term, and the engine is told to stop", async (t) => {
  let running = 0;
  async function* engine(system, terms, signal) {
    for (const term of terms) {
      if (isAwkward(term)) {
        running++;
        await new Promise((resolve) => signal.addEventListener("abort", resolve));
        running--;
      }
      yield* reference()(system, [term]);
    }
  }
  const { cases } = await conform(engine, { systems, timeout: 0.1, terms: 100 });
  t.like(cases, [{ kind: "hang", seconds: 0.1 }]);
  t.true(isAwkward(cases[0].term));
  await sleep(0);
  t.is(running, 0);
});

test("an engine that is only slow for a whole batch has no fault", async (t) => {
  const engine = async (system, terms, signal) => {
    if (terms.length > 10) await sleep(60_000, undefined, { signal });
    return reference()(system, terms);
  };
  const { summary } = await conform(engine, { systems, timeout: 0.1, terms: 40 });
  t.like(summary, { faults: 0, passed: 40 });
});

test("a hang that does not come again is no fault", async (t) => {
  let stalls = 0;
  const engine = async (system, terms, signal) => {
    if (terms.includes("(f c)") && stalls < 1) {
      if (terms.length === 1) stalls++;
      await sleep(60_000, undefined, { signal });
    }
    return reference()(system, terms);
  };
  const { summary } = await conform(engine, { systems, timeout: 0.1, terms: 40 });
  t.like(summary, { faults: 0, failed: 0, unanswered: 1 });
});

test("a fault that needs an earlier term keeps that term", async (t) => {
  const engine = (system, terms) => {
    const answers = reference()(system, terms);
    // A cache that goes by the length of a term.
    return terms.map((term) => answers[terms.findIndex(({ length }) => length === term.length)]);
  };
  const { cases } = await conform(engine, { systems, terms: 40 });
  for (const found of cases) {
    t.is(found.terms.length, 2);
    t.true(found.traits.includes("earlier-terms"));
    t.like(await replay(engine, found), { status: "failed" });
  }
  t.true(cases.length > 0);
});

test("a wrong answer that does not come again is a fault all the same", async (t) => {
  let runs = 0;
  const engine = (system, terms) =>
    reference()(system, terms).map((line, i) => (i === 0 && runs++ === 0 ? "(" : line));
  const { cases } = await conform(engine, { systems, terms: 20 });
  t.like(cases, [{ kind: "unreadable", repeatable: false }]);
});

test("an engine that fails on anything is asked twice", async (t) => {
  const { cases, summary } = await conform(() => Promise.reject(new Error("no")));
  t.like(cases, [{ kind: "crash", term: "c" }]);
  t.like(summary, { faults: 1, runs: 2, stopped: "trivial case fails" });
});

test("wrong options are refused", async (t) => {
  await t.throwsAsync(conform("elpi"), { instanceOf: TypeError });
  await t.throwsAsync(conform(reference(), { class: "linear" }), { instanceOf: TypeError });
});
