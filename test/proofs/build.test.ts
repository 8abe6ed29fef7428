import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { scratch } from "../support.js";
import { coqTest } from "./support.js";

const development = (files) => scratch({ ...files, "build.mjs": readFileSync("proofs/build.js") });

const build = (folder, env = process.env) =>
  spawnSync(process.execPath, [join(folder, "build.mjs")], { encoding: "utf8", env });

test("without Coq, the build says what to install", (t) => {
  const { status, stderr } = build(development({}), { PATH: scratch() });
  t.is(status, 1);
  t.regex(stderr, /^coqc is not on the PATH\. The proofs need Coq 8\.16/);
});

coqTest("files are built in the order of their imports, and again after a change", (t) => {
  const folder = development({
    "A.v": "From Hrscert Require Import B.\nLemma a : True. Proof. exact b. Qed.\n",
    "B.v": "Lemma b : True. Proof. exact I. Qed.\n",
  });
  t.is(
    build(folder).stdout,
    "coqc B.v\ncoqc A.v\nPrint Assumptions finds no axiom in 2 constants.\n",
  );
  t.regex(build(folder).stdout, /up to date/);
  writeFileSync(join(folder, "B.v"), "Lemma b : True. Proof. exact 0. Qed.\n");
  t.like(build(folder), { status: 1, stdout: "coqc B.v\n" });
});

for (const [what, source] of Object.entries({
  "an axiom that nothing uses": "Axiom gap : False.",
  "an admitted lemma in a module": "Module M. Lemma gap : False. Admitted. End M.",
  "an admitted lemma that Search would hide": "Lemma Private_gap : False. Admitted.",
  "an axiom of Coq's library": "Require Import Classical. Definition gap := classic.",
  "unchecked recursion": "Unset Guard Checking. Fixpoint gap (n : nat) : False := gap n.",
})) {
  coqTest(`the build fails on ${what}`, (t) => {
    const { status, stderr } = build(development({ "A.v": `Definition fine := 0.\n${source}\n` }));
    t.is(status, 1);
    t.regex(stderr, /^The proofs rest on an axiom, or on something admitted\.\nAxioms:/);
  });
}
