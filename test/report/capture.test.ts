// A name that is bound on one side and free on the other must not be compared with itself.
import test from "ava";
import { certify, readSystem, replay } from "../../src/index.js";
import { replayLines } from "../../src/report/conform.js";
import { regressData } from "../../src/report/regress.js";
import { readTerms } from "../../src/syntax/read.js";
import { Place } from "../../src/term/position.js";
import { ariWith, hrscert, scratch, systemWith } from "../support.js";

const RULES = ariWith("(rule (f X) (k (lambda ((y a)) (g X y))))");

async function diagnosis(term, answer) {
  const task = { system: RULES, terms: [term], mode: "steps", semantics: "hrs" };
  return replayLines("case", await replay(() => [answer], task))
    .at(-1)
    .trim();
}

test("conform tells of a binder that captures a symbol", async (t) => {
  t.is(
    await diagnosis("(f c)", "(k (lambda ((c a)) (g c c)))"),
    "At 1.1.1, c is bound (captured) in the answer, but free (a function symbol) in the right term.",
  );
});

test("conform tells of a binder that captures an outer variable", async (t) => {
  t.is(
    await diagnosis(
      "(k (lambda ((y a)) (f y)))",
      "(k (lambda ((y a)) (k (lambda ((y a)) (g y y)))))",
    ),
    "At 1.1.1.1.1, y is bound (captured) by an inner λ in the answer, but bound by one further out in the right term.",
  );
});

test("different names are shown as they are", async (t) => {
  t.regex(await diagnosis("(f c)", "(k (lambda ((y a)) (g y y)))"), /it has y, where c is right/);
});

test("certify tells of a captured variable", (t) => {
  const input = "f y\nk (λy. g y y)";
  const cwd = scratch({ "a.ari": RULES });
  t.regex(
    hrscert(["certify", "a.ari", "-"], { cwd, input }).stdout,
    /^At 1.1.1, y is bound \(captured\) in term 2, but free in that reduct.$/m,
  );
  const { difference } = certify(readSystem(RULES), input);
  t.deepEqual(difference.capture, { name: "y", expected: "free", found: "bound" });
});

test("regress tells of a captured variable, on either side", (t) => {
  const texts = "f y\nk (λy. g y y)\nk (λx. g y x)";
  const [source, captured, right] = readTerms(systemWith(""), texts, "terms").terms;
  const step = (replacement) => ({ rule: 1, place: new Place(source), replacement });
  const told = (stored, today) => {
    const difference = { kind: "different", source, stored: step(stored), today: step(today) };
    return regressData({ kind: "different", difference }).details.at(-1);
  };
  t.is(
    told(right, captured),
    "At 1.1.1, y is bound (captured) in today's, but free in the stored result.",
  );
  t.is(
    told(captured, right),
    "At 1.1.1, y is bound (captured) in the stored result, but free in today's.",
  );
});
