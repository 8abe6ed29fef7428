// What is exported, and what is not. That Coq accepts it is tested in export.long.ts.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { parseCertificate } from "../../src/certificate/parse.js";
import { coqFile } from "../../src/report/coq/render.js";
import { certificate, derivation, edit, loop, normalForm, peak } from "../checker/builder.js";
import { plainReducts, reducts, transformation } from "../checker/builder.js";
import { range } from "../checker/hostile.js";
import { allReducts, choice, notLong, notMatched, pick, plainPeak } from "../checker/valid-2.js";
import { plainSteps, twice, twoNormalForms } from "../checker/valid-2.js";
import { mapProof, validInVersion3 } from "../checker/valid-3.js";
import { hrscert, scratch } from "../support.js";
import { exported, fileWith, statementOf, written } from "./support.js";

test("the file of the command line states the rules and the theorem", (t) => {
  const file = join(scratch(), "Loop.v");
  t.is(hrscert(["explain", "certs/untyped-lambda.loop.json", "-o", file]).status, 0);
  const text = readFileSync(file, "utf8");
  t.true(text.includes("app' (abs' (λ x' : term', M' x')) N' ⇒ M' N';"));
  t.true(text.includes("claim_1 : infinite_from (hrs (map reading system)) source_1."));
});

/** The theorems of an export, each on one line. */
const theoremsOf = (certificate) =>
  Object.fromEntries(
    [...exported(certificate).matchAll(/^Theorem (\w+) : ([^.]*)\./gm)].map(([, name, text]) => [
      name,
      text.replace(/\s+/g, " "),
    ]),
  );

const HRS = "hrs (map reading system)";
const long = (s) => `(exists σ, long [] ${s} σ)`;
const typed = (s) => `(exists σ, typed [] ${s} σ)`;
const only = (has, lacks) =>
  `${long("source_1")} /\\ ${has} source_1 target_1 /\\ ~ ${lacks} source_1 target_1`;

for (const [kind, given, theorems] of [
  [
    "reducts",
    allReducts,
    {
      claim_1: `${long("source_1")} /\\ reducts_are (${HRS}) source_1 reducts_1`,
      claim_1_stmrs: "reducts_are (stmrs_then_beta system) source_1 reducts_1",
    },
  ],
  [
    "union-beta-reducts",
    certificate(["c => d"], plainReducts("c", {})),
    {
      claim_1: `${typed("source_1")} /\\ reducts_are (union_beta system) source_1 reducts_1`,
    },
  ],
  [
    "normal-form",
    twice,
    {
      claim_3: `${long("target_2")} /\\ irreducible (${HRS}) target_2`,
      claim_3_stmrs: "irreducible (union_beta system) target_2",
    },
  ],
  [
    "normal-form in union-beta",
    plainSteps,
    {
      claim_2: `${typed("target_1")} /\\ irreducible (union_beta system) target_1`,
    },
  ],
  [
    "peak",
    twoNormalForms,
    {
      claim_3_different: "target_1 <> target_2",
      claim_3: `~ confluent (${HRS})`,
      claim_3_stmrs: "~ confluent (union_beta system)",
    },
  ],
  [
    "peak in union-beta",
    plainPeak,
    { claim_3: "~ confluent (union_beta system)", claim_3_stmrs: undefined },
  ],
  [
    "termination",
    mapProof,
    { claim_1: `terminating (${HRS}) /\\ terminating (union_beta system)` },
  ],
  [
    "hrs-termination",
    validInVersion3["termination as an HRS alone"],
    { claim_1: `terminating (${HRS})` },
  ],
  [
    "stmrs-only",
    notLong,
    {
      claim_1: only("stmrs_then_beta system", HRS),
      semantics_differ: "~ agree system",
    },
  ],
  [
    "hrs-only",
    notMatched,
    {
      claim_1: only(HRS, "stmrs_then_beta system"),
      semantics_differ: "~ agree system",
    },
  ],
]) {
  test(`the theorems of ${kind}`, (t) => t.like(theoremsOf(given), theorems));
}

test("after a transformation, the theorems are about the HRS of the rules as written", (t) => {
  const theorems = theoremsOf(
    certificate(
      ["g => λx y. x", "g => λx y. y"],
      transformation(...choice.map((rule) => `X Y | ${rule}`)),
      reducts("g c d", pick(1), pick(2)),
      derivation("g c d", pick(1)),
      normalForm,
      derivation("g c d", pick(1)),
      derivation("g c d", pick(2)),
      peak,
    ),
  );
  for (const name of ["claim_2", "claim_4", "claim_7"]) t.true(theorems[name].includes(HRS));
  t.notRegex(Object.values(theorems).join(), /union_beta|stmrs|agree/);
});

test("the statement is all the theorems, and holds none of their data", (t) => {
  // Z stands only in an image of σ that β erases.
  const erasing = certificate(
    ["abs F => abs λx. c"],
    loop("abs λx. G Y", { sigma: { G: "λx. c", Y: "Z λx. x" } }, { theta: { F: "λx. G Y" } }),
  );
  const source = exported(erasing);
  const statement = statementOf(source);
  const { certified, ...theorems } = theoremsOf(erasing);
  t.is(certified, "statement");
  t.deepEqual(statement.match(/(?<=^ {2}\()[^*].*(?=\))/gm), Object.values(theorems));
  t.deepEqual(statement.match(/Require.*/g), ["Require Import Definitions."]);
  t.notRegex(statement, /HrsStep|↦|Z'|Sort 0/);
  t.regex(source, /^Definition Z' := variable /m);
});

test("a rejected certificate leaves no file that Coq could accept", (t) => {
  const file = join(scratch(), "a.v");
  const { status, stderr } = hrscert(["explain", "certs/forged/match.non-linear.json", "-o", file]);
  t.is(status, 1);
  t.regex(stderr, /REJECTED/);
  t.false(existsSync(file));
});

test("a term that unfolds beyond the limit is refused at once", (t) => {
  const doubling = Array.from({ length: 100 }, (_, i) => ["g", i, i]);
  const small = parseCertificate(written("rewrite", fileWith("(rule c d)"), "c"));
  const definitions = ["c", ...doubling];
  const system = { ...small.system, rules: [{ lhs: "c", rhs: 100 }] };
  t.throws(() => coqFile({ ...small, system, definitions }), {
    name: "UnsupportedError",
    message: /too large for Coq: it has over 200,000 nodes/,
  });
});

test("a certificate beyond a limit is refused, and the limit is named", (t) => {
  const once = certificate(["c => d"], derivation("c", {}));
  const steps = (n) => range(n, () => once.claims[0].steps[0]);
  const refuses = (given, changes, message) =>
    t.throws(() => coqFile(edit(given, changes)), { name: "UnsupportedError", message });
  refuses(once, { "claims.0.steps": steps(20_001) }, /over 20,000 steps$/);
  const list = { kind: "reducts", source: "c", steps: steps(2001) };
  refuses(once, { "claims.0": list }, /over 2,000 steps in one list of reducts$/);
  const removed = range(200_001, (i) => i);
  refuses(mapProof, { "claims.0.steps.0.removed": removed }, /over 200,000 entries in its proofs/);
});
