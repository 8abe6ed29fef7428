import test from "ava";
import { check } from "../../src/checker/index.js";
import { shownPeak } from "../../src/report/peak.js";
import { printerFor } from "../../src/report/printer.js";
import { readTerm } from "../../src/syntax/read.js";
import { example } from "../support.js";
import { plain, search } from "./support.js";

const SIGNATURE = "a b c d : o; s f : o -> o; g : o -> o -> o; k mu : (o -> o) -> o";
const system = (...rules) => plain(SIGNATURE, ...rules);
const peakOf = (rules, options) => search(rules, { property: "confluence", ...options });
const accepts = (certificate, semantics) =>
  check(certificate, { answer: "NO", property: "confluence", semantics }).status === "CERTIFIED";

function shown({ evidence }) {
  const { source, normalForms } = shownPeak(evidence.peak, printerFor("plain"));
  return [source, ...normalForms.toSorted()];
}

// The rules, then the top of the peak and its normal forms.
const PEAKS = {
  "an overlap at the root": [["g X a => X", "g b Y => c"], "g b a", "b", "c"],
  "an overlap of a rule with itself": [["f (f X) => s X"], "f (f (f X))", "f (s X)", "s (f X)"],
  "an overlap under a binder": [["k (λx. f Z[x]) => a", "f (s X) => X"]],
  "two matchers of one rule": [["f Z[c] => Z[d]"], "f (Z c)", "Z c", "Z d"],
  "joinable critical peaks": [["a => b", "b => a", "a => c", "b => d"]],
  "no critical peak": [["g X X => a", "g X (s X) => b", "mu (λx. Z[x]) => Z[mu (λx. Z[x])]"]],
  "sides that end only in a context": [["c => g a c", "c => g b c", "f (g X Y) => X"]],
};

for (const [name, [rules, ...expected]] of Object.entries(PEAKS)) {
  for (const semantics of ["hrs", "union-beta"]) {
    test(`a peak in ${semantics} by ${name}`, (t) => {
      const result = peakOf(system(...rules), { semantics });
      const { certificate } = result.evidence;
      t.deepEqual(
        [accepts(certificate, "union-beta"), accepts(certificate, "hrs")],
        [true, semantics === "hrs"],
      );
      t.is(check(certificate, { answer: "NO" }).failure.condition, "no-loop");
      if (expected.length > 0) t.deepEqual(shown(result), expected);
    });
  }
}

test("a peak of rules that are not faithful holds for one semantics", (t) => {
  const rules = system("k s => a", "k (λx. s x) => b");
  const { certificate, refutes } = peakOf(rules).evidence;
  t.deepEqual([refutes, accepts(certificate, "union-beta")], [["hrs"], false]);
  t.is(peakOf(rules, { semantics: "union-beta", maxWork: 20_000 }).evidence, undefined);
});

test("a system that is confluent as an HRS may have a peak in union-beta", (t) => {
  const rules = system("c => k s", "c => k (λx. s x)");
  t.is(peakOf(rules, { maxWork: 20_000 }).evidence, undefined);
  t.deepEqual(shown(peakOf(rules, { semantics: "union-beta" })), ["c", "k (λx.s x)", "k s"]);
});

test("an orthogonal system needs no search", (t) => {
  for (const semantics of ["hrs", "union-beta"])
    t.like(peakOf(example("map"), { semantics }).miss, { kind: "exhausted" });
});

test("sides with no normal form are no witness", (t) => {
  const rules = system("c => s c", "c => f c");
  t.like(peakOf(rules, { maxWork: 50_000 }).miss, { kind: "out of work" });
});

test("a peak from a start term begins where its sides part", (t) => {
  const rules = system("a => b", "a => c", "f X => s X", "d => f a", "g X Y => X", "g X Y => Y");
  t.deepEqual(shown(peakOf(rules, { start: readTerm(rules, "d") })), ["f a", "s b", "s c"]);
});
