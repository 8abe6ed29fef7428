// Compiles the Coq files of this folder, and fails if anything in them rests on an assumption.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const folder = dirname(script);
const stamp = join(folder, ".built");

/** Lists bare names, even those that Coq would hide. */
const SEARCH_ALL = `Remove Search Blacklist "Private_" "_subproof" "_subterm".
Set Search Output Name Only. Search _`;

const sources = new Map(
  readdirSync(folder)
    .filter((file) => file.endsWith(".v"))
    .map((file) => [file.slice(0, -2), readFileSync(join(folder, file), "utf8")]),
);

function coqc(...args) {
  const { error, status, stdout, stderr } = spawnSync("coqc", args, {
    cwd: folder,
    encoding: "utf8",
  });
  if (error?.code === "ENOENT")
    throw new Error(
      "coqc is not on the PATH. The proofs need Coq 8.16 (on Debian: apt-get install coq).\n" +
        "Nothing else in hrscert needs it.",
    );
  if (status !== 0) throw new Error(`coqc failed.\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

const compile = (file) => coqc("-q", "-noglob", "-Q", folder, "Hrscert", file);

/** Each file after those that it requires. */
function ordered() {
  const seen = new Set();
  const visit = (name) => {
    if (seen.has(name) || !sources.has(name)) return [];
    seen.add(name);
    const lines = sources.get(name).matchAll(/^From Hrscert Require (?:Import|Export) (.*)\./gm);
    return [...[...lines].flatMap(([, names]) => names.split(" ")).flatMap(visit), name];
  };
  return [...sources.keys()].flatMap(visit);
}

/** What Coq prints for these commands, with the modules loaded. */
function ask(modules, commands) {
  const scratch = mkdtempSync(join(tmpdir(), "hrscert-proofs-"));
  try {
    const file = join(scratch, "Query.v");
    writeFileSync(file, `Require ${modules}.\n${commands}\n`);
    return compile(file).trim();
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Coq lists the constants, so one that no theorem uses is covered too. Returns their number. */
function demandNoAssumptions() {
  const modules = [...sources.keys()].map((name) => `Hrscert.${name}`).join(" ");
  const names = ask(modules, `${SEARCH_ALL} inside ${modules}.`).split(/\s+/);
  const uses = names.map((name) => `let _ := @${name} in`).join("\n");
  const assumptions = ask(modules, `Definition all := ${uses} tt. Print Assumptions all.`);
  if (assumptions !== "Closed under the global context")
    throw new Error(`The proofs rest on an axiom, or on something admitted.\n${assumptions}`);
  return names.length;
}

function build() {
  const inputs = [coqc("--version"), readFileSync(script, "utf8"), ...sources];
  const hash = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  const compiled = [...sources.keys()].every((name) => existsSync(join(folder, `${name}.vo`)));
  if (compiled && existsSync(stamp) && readFileSync(stamp, "utf8") === hash)
    return console.log("The proofs are up to date, and rest on no axiom.");
  rmSync(stamp, { force: true });
  for (const name of ordered()) {
    console.log(`coqc ${name}.v`);
    compile(`${name}.v`);
  }
  console.log(`Print Assumptions finds no axiom in ${demandNoAssumptions()} constants.`);
  writeFileSync(stamp, hash);
}

try {
  build();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
