// All tests that need the compiled proofs run from this file, so that one process builds them.
import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { check } from "../../src/checker/index.js";
import { explain } from "../../src/library/explain.js";
import { certificate, derivation, edit, mapValues, normalForm } from "../checker/builder.js";
import { range } from "../checker/hostile.js";
import { valid } from "../checker/valid.js";
import { awkwardCertificate } from "../report/support.js";
import { hrscert, scratch } from "../support.js";
import { allAre, buildProofs, certificatesIn, coqc, coqTest, exported } from "./support.js";
import { fileWith, gives, statementOf, text, written } from "./support.js";
import "./benchmarks.js";
import "./forged.js";
import "./termination.js";
import "./whole-lists.js";

test.before(buildProofs);

const examples = () => certificatesIn("certs");

coqTest("coqc accepts the file of the command line, and finds no assumption", (t) => {
  const file = join(scratch(), "Loop.v");
  t.is(hrscert(["explain", "certs/untyped-lambda.loop.json", "-o", file]).status, 0);
  appendFileSync(file, "Print Assumptions certified.\n");
  t.deepEqual(coqc(file), { status: 0, output: "Closed under the global context\n" });
});

coqTest("Coq accepts the examples, as the checker does", (t) => {
  allAre(t, "accepted", mapValues(examples(), exported));
});

coqTest("Coq accepts the checker's valid certificates, with the answers that they support", (t) => {
  const sources = mapValues(valid, exported);
  for (const [name, certificate] of Object.entries(valid)) {
    for (const answer of check(JSON.stringify(certificate)).answers)
      t.true(gives(sources[name], answer), `${name}: ${JSON.stringify(answer)}`);
  }
  allAre(t, "accepted", sources);
});

coqTest("a statement needs nothing but Definitions.v", (t) => {
  allAre(
    t,
    "accepted",
    mapValues(examples(), (example) => statementOf(exported(example))),
  );
});

coqTest("the proofs hide no name that a statement defines", (t) => {
  const names = ["system", "transformed", "statement", "source_1", "target_1", "reducts_1"];
  const sources = names.map((name) => [
    name,
    `From Hrscert Require Import Export Prove. Fail Check @${name}.`,
  ]);
  allAre(t, "accepted", Object.fromEntries(sources));
});

coqTest("Coq accepts files that an earlier release exported", (t) => {
  const folder = "test/proofs/released";
  const sources = readdirSync(folder).map((name) => [name, text(join(folder, name))]);
  allAre(t, "accepted", Object.fromEntries(sources));
});

coqTest("coqc accepts many claims and many steps, and prints nothing", (t) => {
  const claims = range(150, () => [derivation("c", {}), normalForm]).flat();
  const there = certificate(
    ["c => d", "f X => f X"],
    ...claims,
    derivation("f c", { rule: 2, theta: { X: "c" } }),
  );
  const [step] = there.claims.at(-1).steps;
  const source = exported(edit(there, { "claims.300.steps": range(5001, () => step) }));
  t.deepEqual(coqc(join(scratch({ "Many.v": source }), "Many.v")), { status: 0, output: "" });
});

coqTest("Coq accepts the step that only one semantics has", (t) => {
  const step = (name) => explain(text(`certs/${name}.json`), { format: "coq", step: 1 }).text;
  allAre(t, "accepted", { stmrs: step("partial.stmrs-only"), hrs: step("eta-loop.hrs-only") });
});

coqTest("Coq accepts steps of a rule of arrow type, and a loop that puts off β", (t) => {
  const twice = fileWith("(fun tw (-> (-> a a) a a)) (rule (tw F) (lambda ((x a)) (F (F x))))");
  const putOff = fileWith(
    "(rule (k (lambda ((x a)) (s (F x)))) (k (lambda ((x a)) (s (s (F x))))))",
  );
  const arrow = fileWith("(fun ap (-> (-> a a) a a)) (rule (ap F) F) (rule (f X) (ap f X))");
  const sources = mapValues(
    {
      faithful: written("rewrite", twice, "(k (lambda ((y a)) (tw (lambda ((x a)) (g x y)) c)))"),
      growing: written("witness", putOff, "--semantics", "union-beta"),
      transformed: written("witness", arrow),
      unionBeta: written("witness", arrow, "--semantics", "union-beta"),
    },
    exported,
  );
  t.regex(sources.faithful, /check_faithful/);
  t.regex(sources.unionBeta, /infinite_from \(union_beta system\)/);
  // After a transformation, the theorem is about the user's rules, and only as an HRS.
  t.regex(sources.transformed, /infinite_from \(hrs \(map reading system\)\)/);
  t.notRegex(sources.transformed, /union_beta|agree/);
  allAre(t, "accepted", sources);
});

coqTest("with one rule altered, Coq refuses the file", (t) => {
  const altered = (name, from, to) => {
    const source = exported(text(`certs/${name}.json`));
    t.true(source.includes(from));
    return source.replace(from, to);
  };
  allAre(t, "refused", {
    loop: altered("untyped-lambda.loop", "⇒ M' N';", "⇒ N';"),
    agreement: altered(
      "untyped-lambda.loop",
      "abs' (λ x' : term', app' M' x') ⇒",
      "abs' (app' M') ⇒",
    ),
    transformation: altered("twice.transformation", "F' (F' x');", "F' x';"),
  });
});

coqTest("no name can end a comment, start a command or hide a word of the statement", (t) => {
  const names = [
    '*) Axiom gap : False. (* "',
    "(*",
    "agree",
    "system",
    "fun",
    "a'",
    "a_",
    "_",
    "0",
    "λ",
    "rev",
    "Names",
  ];
  const hostile = JSON.stringify({
    format: "hrscert",
    version: 2,
    system: {
      sorts: names,
      functions: names.map((name) => ({ name, type: [[name, name], name] })),
      rules: names.map((name) => ({
        lhs: [name, { lambda: name, type: name, body: { free: name, type: name } }],
        rhs: { free: name, type: name },
      })),
    },
    // In each step, θ holds the symbol and the sort, so they stand below the dividing line too.
    claims: names.map((name) => {
      const inner = [name, { lambda: name, type: name, body: { bound: 0, type: name } }];
      const theta = { [name]: { params: [], body: inner } };
      const source = [name, { lambda: name, type: name, body: inner }];
      const steps = [{ rule: names.indexOf(name) + 1, position: [], theta, result: inner }];
      return { kind: "union-beta-reducts", source, steps };
    }),
  });
  const sources = mapValues({ hostile, awkward: awkwardCertificate() }, exported);
  for (const source of Object.values(sources)) t.regex(source, /^[\n -~λ⇒↦βησ]+$/);
  t.notRegex(sources.hostile.replace(/\(\* [^()]* \*\)/g, ""), /Axiom gap|"/);
  allAre(t, "accepted", sources);
});
