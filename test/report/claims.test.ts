import test from "ava";
import { readFileSync } from "node:fs";
import { certificateText } from "../../src/certificate/writer.js";
import { check } from "../../src/checker/index.js";
import { auditSystem } from "../../src/jobs/audit/audit.js";
import { cutOut } from "../../src/jobs/explain/cut-out.js";
import { explain } from "../../src/jobs/explain/explain.js";
import { FORMATS } from "../../src/jobs/options.js";
import { decide } from "../../src/jobs/verdict.js";
import * as library from "../../src/library/explain.js";
import { Engine } from "../../src/rewrite/engine.js";
import { Stmrs } from "../../src/rewrite/stmrs.js";
import { readTerm } from "../../src/syntax/read.js";
import { example, systemWith } from "../support.js";
import { flatText } from "./support.js";

const stored = (name) => readFileSync(`certs/${name}.json`, "utf8");

// A pinned certificate, and what its explanation must say.
const pinned = [
  ["compose.faithful", "instance compose (λx.F x) (λx.G x) x ⇒ F (G x)", "not in the paper"],
  ["compose.normal-form", "the rest ū zero", "Lemma B", "a normal form in both semantics"],
  ["many-matchers.reducts", "found 2. So no reduct is missing", "to [pair new y]"],
  ["many-matchers.peak", "t1 = F new", "t2 = F old", "confluence fails in both semantics"],
  ["eta-loop.hrs-only", "s [wait (λx.next x)]", "there is none"],
  ["partial.stmrs-only", "t twice [succ] X", "not η-long"],
  ["postpone.union-beta-loop", "C[sσ] F [call (λx.done)] σ {F ↦ λx.done}", "nothing of the HRS"],
  ["postpone.union-beta-derivation", "Step 3 of 3: β at the root", "form in TermCOMP's semantics"],
  ["postpone.union-beta-reducts", "from (λx.done) [start]", "is used as it is written"],
];

for (const [name, ...phrases] of pinned) {
  test(`${name} is explained`, (t) => {
    const text = flatText(stored(name));
    for (const phrase of phrases) t.true(text.includes(phrase), `${phrase}\n${text}`);
  });
}

test("a divergence lists the STMRS steps that miss the HRS reduct", (t) => {
  const { certificate } = decide(systemWith("(rule (k s) c) (rule (s X) (f X))"));
  t.regex(
    flatText(certificate),
    /counted 1 STMRS step from s\..* rule 2 k \(λx\.f x\) None ends in t/,
  );
});

const divergences = [
  ["stmrs-only", stored("partial.stmrs-only"), ["union-beta-derivation"]],
  ["hrs-only", stored("eta-loop.hrs-only"), ["derivation"]],
  [
    "hrs-only with an STMRS step",
    decide(systemWith("(rule (k s) c) (rule (s X) (f X))")).certificate,
    ["derivation", "union-beta-derivation"],
  ],
];

for (const [name, text, kinds] of divergences) {
  test(`the steps of ${name} have the same numbers in every format`, (t) => {
    t.is(check(text).steps, kinds.length);
    for (const format of FORMATS) {
      kinds.forEach((kind, i) => {
        const shown = library.explain(text, { format, step: i + 1, certificate: "json" });
        t.is(JSON.parse(shown.certificate).claims.at(-1).kind, kind);
        t.regex(shown.text, format === "coq" ? /Theorem claim_/ : new RegExp(`Step ${i + 1} of`));
      });
      t.throws(() => library.explain(text, { format, step: kinds.length + 1 }), {
        message: /^there is no step/,
      });
    }
    t.notRegex(flatText(text), /not shown/);
    t.regex(library.explain(text, { format: "coq" }).text, /semantics_differ : ~ agree system/);
  });
}

test("a step of a list, or a plain step, is cut out as a derivation", (t) => {
  for (const [name, kind] of [
    ["many-matchers.reducts", "derivation"],
    ["postpone.union-beta-reducts", "union-beta-derivation"],
  ]) {
    const { certificate } = explain(stored(name));
    t.deepEqual(
      JSON.parse(cutOut(certificate, 2, "json")).claims.map((claim) => claim.kind),
      [kind],
    );
  }
});

test("after a transformation, a plain step shows the rule as written", (t) => {
  const system = example("eta-loop");
  const source = readTerm(system, "(wait next)");
  const text = certificateText(Engine.ofReading(system), { command: "test" }, "json", (writer) =>
    writer.unionBetaDerivation(source, [...new Stmrs(system).steps(source)]),
  );
  t.regex(flatText(text), /Step 1 of 1.* ℓ ⇒ r wait next ⇒/);
});

test("of many normal forms, the first are shown and the rest counted", (t) => {
  const [text] = auditSystem(example("map"), { seed: 1, terms: 100, complete: true }).certificates;
  const shown = flatText(text);
  t.is(shown.match(/and found none/g).length, 4);
  t.regex(shown, /\d+ more claims with no steps: checked, but not shown/);
});
