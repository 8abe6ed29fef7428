// The quick tests of termination. termination.test.ts gives them to ava, and the .tap.ts to Stryker.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { check, Checker, LIMITS } from "../../src/checker/index.js";
import { edit, stream, text } from "./builder.js";
import { forgedInVersion3 } from "./forgeries-3.js";
import { forgeries, reason } from "./forgeries.js";
import { independent } from "./large-proofs.js";
import { compareNumerically } from "./numeric.js";
import { interpretation } from "./proofs.js";
import { outcome, rows } from "./termination-rows.js";
import { divisionProof, mapProof, validInVersion3 } from "./valid-3.js";

export const cases = {};

for (const [name, certificate] of Object.entries(validInVersion3)) {
  cases[`accepts ${name}`] = () => {
    for (const form of [certificate, stream(certificate)]) assert.equal(outcome(form), "CERTIFIED");
  };
}

for (const [topic, table] of Object.entries(rows)) {
  cases[topic] = () => {
    for (const [input, run, expected] of table) assert.equal(run(), expected, input);
  };
}

cases["explains each forgery as certs/forged/reasons.txt has it"] = () => {
  const reasons = readFileSync("certs/forged/reasons.txt", "utf8");
  const names = forgedInVersion3.flatMap(([id, own]) => Object.keys(own).map((n) => `${id}.${n}`));
  for (const forgery of forgeries.filter(({ name }) => names.includes(name))) {
    const entry = reason(forgery, check(text(forgery.certificate), forgery.options));
    assert.ok(`${reasons}\n`.includes(`${entry}\n`), entry);
  }
};

cases["the report says what was proved, how, and what that rests on"] = () => {
  assert.deepEqual(check(divisionProof).report.slice(1), [
    "Claim 1: the system terminates, as an HRS and as an STMRS with β.",
    "  rules:    4",
    "  pairs:    3",
    "  by:       graph, interpretation, subterm",
    "Termination rests on the theorems of docs/termination-soundness.md, which are ours, and proved in Coq.",
  ]);
  const by = (name) => check(validInVersion3[`termination ${name}`]).report[4].slice(12);
  assert.equal(by("by two removals and a step"), "rule removal (2 times), subterm");
  assert.equal(by("by accessibility alone"), "accessibility alone");
};

cases["only a report with a proof speaks of termination"] = () => {
  const speaks = (...claims) => {
    const { report } = check({ ...validInVersion3["termination of no rules"], claims });
    return report
      .slice(1)
      .filter((line) => !/^(Claim| )/.test(line))
      .map((line) => line.split(" ")[0]);
  };
  const [claim] = validInVersion3["termination of no rules"].claims;
  assert.deepEqual(speaks({ kind: "well-behaved" }), ["The"]);
  assert.deepEqual(speaks({ kind: "well-behaved" }, claim), ["The", "Termination"]);
};

cases["a YES in union-beta holds for plain matching too"] = () => {
  const ari = `(format higher-order) (sort a) (sort b)`;
  const system = { ari, translatedFrom: "XTC", plainMatching: true };
  const options = { system, answer: "YES", semantics: "union-beta" };
  const { status, report } = check(validInVersion3["termination of no rules"], options);
  assert.equal(status, "CERTIFIED");
  assert.match(report[1], /translated from XTC by the engine's reader/);
  assert.equal(report.at(-1), "It holds for plain matching too, which has fewer steps.");
  const asHrs = edit(validInVersion3["termination of no rules"], {
    "claims.0.kind": "hrs-termination",
  });
  assert.match(check(asHrs, { system, answer: "YES" }).report.at(-1), /^Termination rests on/);
};

cases["a rejection names its step"] = () => {
  const { failure, steps } = check(edit(divisionProof, { "claims.0.steps.2.removed": [] }));
  assert.deepEqual([failure, steps], [{ condition: "no-progress", claim: 1, step: 3 }, 2]);
  assert.equal(check(mapProof).steps, 1);
};

/** The units of work that a certificate uses up. */
function workOf(certificate) {
  const [checker, input] = [new Checker(), text(certificate)];
  checker.write(input);
  assert.equal(checker.end().status, "CERTIFIED");
  return LIMITS.baseWork + LIMITS.workPerCharacter * input.length - checker.store.work;
}

// Whoever changes this number changes which certificates are within the work limit.
cases["each loop is charged to the work limit"] = () => {
  const work = Object.values(validInVersion3).map((certificate) => workOf(certificate));
  assert.equal(
    work.reduce((a, b) => a + b),
    26_212,
  );
};

cases["ten times the functions take ten times the work"] = () => {
  const byValue = (i) => interpretation(`f${i}# = x1; s = x1 + 1`, [], [i]);
  for (const step of [undefined, byValue]) {
    assert.ok(workOf(independent(100, step)) <= 10 * workOf(independent(10, step)));
  }
};

cases["what the checker says of two values holds of numbers"] = () => {
  const { tally, faults } = compareNumerically(1, 10);
  assert.deepEqual(faults, []);
  assert.ok(tally.strict > 0 && tally.weak > 0);
};
