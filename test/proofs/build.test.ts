import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import test from "ava";
import { scratch } from "../support.js";
import { coqTest } from "./support.js";

const development = (files) => scratch({ ...files, "build.mjs": readFileSync("proofs/build.js") });

const build = (folder, args = [], env = process.env) =>
  spawnSync(process.execPath, [join(folder, "build.mjs"), ...args], { encoding: "utf8", env });

const compiled = ({ stdout }) =>
  Array.from(stdout.matchAll(/^coqc (.*)/gm), ([, file]) => file).sort();

/** An environment whose only program is `rocq`, which runs these statements on its `args`. */
function withRocq(statements) {
  const script = `#!${process.execPath}
const fs = require("node:fs"), args = process.argv.slice(2);
if (args[0] !== "compile") process.exit(1);
if (args[1] !== "--version") { ${statements} }`;
  const PATH = scratch({ rocq: script });
  chmodSync(join(PATH, "rocq"), 0o755);
  return { PATH };
}

test("without Coq, the build says what to install", (t) => {
  const { status, stderr } = build(development({}), [], { PATH: scratch() });
  t.is(status, 1);
  t.regex(stderr, /^Neither coqc nor rocq is on the PATH\. The proofs need Coq 8\.16/);
});

test("without coqc, the build calls rocq compile", (t) => {
  const folder = development({ "A.v": "" });
  const rocq = withRocq(`fs.writeFileSync(args.at(-1) + "o", args.join(" "));`);
  t.like(build(folder, ["A"], rocq), { status: 0, stdout: "rocq compile A.v\n" });
  t.regex(readFileSync(join(folder, "A.vo"), "utf8"), /^compile .*-Q \S+ Hrscert A\.v$/);
});

const parallelTest = availableParallelism() > 1 ? test : test.skip;

parallelTest("files that do not need each other are compiled at the same time", (t) => {
  const folder = development({ "A.v": "", "B.v": "" });
  // Each waits until the other has started.
  const rocq = withRocq(`fs.writeFileSync(args.at(-1) + "o", "");
    setInterval(() => fs.existsSync("A.vo") && fs.existsSync("B.vo") && process.exit(0), 10);
    setTimeout(() => process.exit(1), 60_000);`);
  t.is(build(folder, ["A", "B"], rocq).status, 0);
});

for (const [files, message] of [
  [{ "A.v": "", "Other/A.v": "" }, "A.v and Other/A.v have one name."],
  [{ "A.v": "From Hrscert Require Import B." }, "There is no module B for A."],
  [
    { "A.v": "From Hrscert Require Import B.", "B.v": "From Hrscert Require A." },
    "A requires itself.",
  ],
]) {
  test(`the build says: ${message}`, (t) => {
    t.like(build(development(files), [], withRocq("")), { status: 1, stderr: `${message}\n` });
  });
}

coqTest("a file is built after its imports, and again only if it or they have changed", (t) => {
  const folder = development({
    "A.v": "From Hrscert Require Import\n  B.\nLemma a : True. Proof. exact b. Qed.\n",
    "Inner/B.v": "Lemma b : True. Proof. exact I. Qed.\n",
    "C.v": "Definition c := 0.\n",
  });
  const first = build(folder);
  t.deepEqual(compiled(first), ["A.v", "C.v", "Inner/B.v"]);
  t.regex(first.stdout, /no axiom in 3 constants\.\n$/);
  t.regex(build(folder).stdout, /^The proofs are up to date/);

  writeFileSync(join(folder, "Inner/B.v"), "Lemma b : True. Proof. exact 0. Qed.\n");
  t.like(build(folder), { status: 1, stdout: "coqc Inner/B.v\n" });
  writeFileSync(join(folder, "Inner/B.v"), "Lemma b : True. Proof. easy. Qed.\n");
  t.deepEqual(compiled(build(folder, ["A"])), ["A.v", "Inner/B.v"]);
  rmSync(join(folder, "C.vo"));
  const last = build(folder);
  t.deepEqual(compiled(last), ["C.v"]);
  t.regex(last.stdout, /no axiom in 3 constants\.\n$/);
});

coqTest("what was compiled of a file is removed when the file moves", (t) => {
  const folder = development({ "A.v": "Definition a := 0.\n" });
  build(folder, ["A"]);
  mkdirSync(join(folder, "Inner"));
  renameSync(join(folder, "A.v"), join(folder, "Inner/A.v"));
  t.deepEqual(compiled(build(folder, ["A"])), ["Inner/A.v"]);
  t.false(existsSync(join(folder, "A.vo")));
});

const CLASSICAL = `From Coq Require Import ClassicalEpsilon.
Definition decide := excluded_middle_informative.\n`;

coqTest("the proofs of termination may use excluded middle and choice", (t) => {
  const { status, stdout } = build(development({ "Termination/Inner/A.v": CLASSICAL }));
  t.is(status, 0);
  t.regex(stdout, /, and only excluded middle and choice in 1 more\.\n$/);
});

const beside = (source) => ({ "A.v": `Definition fine := 0.\n${source}\n` });
const inTermination = (source) => ({ "Termination/A.v": `${CLASSICAL}${source}\n` });

for (const [what, files] of Object.entries({
  "an axiom that nothing uses": beside("Axiom gap : False."),
  "an admitted lemma in a module": beside("Module M. Lemma gap : False. Admitted. End M."),
  "an admitted lemma that Search would hide": beside("Lemma Private_gap : False. Admitted."),
  "an axiom of Coq's library": beside("Require Import Classical. Definition gap := classic."),
  "unchecked recursion": beside("Unset Guard Checking. Fixpoint gap (n : nat) : False := gap n."),
  "a classical lemma that is used outside termination": {
    ...inTermination(""),
    "B.v": "From Hrscert Require Import A.\nDefinition gap := decide.\n",
  },
  "an admitted lemma about termination": inTermination("Lemma gap : False. Admitted."),
  "an axiom that is named like a classical one": inTermination("Axiom classic : False."),
  "functional extensionality in termination": inTermination(
    "Require Import FunctionalExtensionality. Definition gap := @functional_extensionality.",
  ),
})) {
  coqTest(`the build fails on ${what}`, (t) => {
    const { status, stderr } = build(development(files));
    t.is(status, 1);
    t.regex(stderr, /^The proofs rest on an axiom, or on something admitted\.\nAxioms:/);
  });
}
