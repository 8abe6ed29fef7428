// Compiles what has changed of the Coq files in and below this folder, and fails if anything in
// them rests on an assumption. Given the names of modules, it only compiles those.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const script = fileURLToPath(import.meta.url);
const folder = dirname(script);
const files = readdirSync(folder, { recursive: true }).sort();

/** The one folder that may assume anything, and what: excluded middle and choice. */
const CLASSICAL = {
  folder: "Termination",
  library: "From Coq Require Import Classical_Prop ClassicalEpsilon.",
  axioms: ["classic", "constructive_indefinite_description"],
};

/** Lists bare names, even those that Coq would hide. */
const SEARCH_ALL = `Remove Search Blacklist "Private_" "_subproof" "_subterm".
Set Search Output Name Only. Search _`;

const digest = (...inputs) => createHash("sha256").update(JSON.stringify(inputs)).digest("hex");

/** The same function, with at most one call at a time for each core. */
function throttled(job) {
  const waiting = [];
  let free = availableParallelism();
  return async (...args) => {
    if (free-- <= 0) await new Promise((resolve) => waiting.push(resolve));
    try {
      return await job(...args);
    } finally {
      free++;
      waiting.shift()?.();
    }
  };
}

const run = (program, args) =>
  promisify(execFile)(program, args, { cwd: folder, maxBuffer: 2 ** 28 });

/** Rocq 9 calls its compiler `rocq compile`, and may have no `coqc`. */
async function findCompiler() {
  for (const [program, ...command] of [["coqc"], ["rocq", "compile"]]) {
    const answer = await run(program, [...command, "--version"]).catch((error) => error);
    if (answer.code === "ENOENT") continue;
    if (answer instanceof Error) throw answer;
    const compile = throttled(async (file, announce) => {
      const name = [program, ...command].join(" ");
      if (announce) console.log(`${name} ${file}`);
      const args = [...command, "-q", "-noglob", "-Q", folder, "Hrscert", file];
      const { stdout } = await run(program, args).catch((error) => {
        throw new Error(`${name} failed.\n${error.stdout + error.stderr || error.message}`);
      });
      return stdout;
    });
    return { version: answer.stdout, compile };
  }
  throw new Error(
    "Neither coqc nor rocq is on the PATH. The proofs need Coq 8.16 or later " +
      "(on Debian: apt-get install coq).\nNothing else in hrscert needs it.",
  );
}

/** The modules by their short names, which is how they require each other. */
function readModules() {
  const modules = new Map();
  for (const file of files.filter((file) => file.endsWith(".v"))) {
    const name = basename(file, ".v");
    if (modules.has(name)) throw new Error(`${modules.get(name).file} and ${file} have one name.`);
    const source = readFileSync(join(folder, file), "utf8");
    const lines = source.matchAll(/^From Hrscert Require\s+(?:Import\s|Export\s)?([\w\s]+)\./gm);
    const requires = [...lines].flatMap(([, names]) => names.trim().split(/\s+/));
    modules.set(name, { file, source, requires, path: file.slice(0, -2).split(sep) });
  }
  return modules;
}

/** Does a job, unless it was last done with inputs of this hash. */
const stampFile = join(folder, ".built");
const stamps = new Map(
  (existsSync(stampFile) ? readFileSync(stampFile, "utf8").split("\n") : [])
    .map((line) => line.split("\t"))
    .filter((fields) => fields.length === 2),
);
async function unlessDone(key, hash, job) {
  const save = () => writeFileSync(stampFile, [...stamps].map((s) => s.join("\t")).join("\n"));
  if (stamps.get(key) === hash) return false;
  stamps.delete(key);
  save();
  await job();
  stamps.set(key, hash);
  save();
  return true;
}

/** Gives the function that compiles a module after those that it requires, and yields its hash. */
function builder(modules, { version, compile }) {
  const started = new Map();
  async function build(name, by) {
    const { file, source, requires } = modules.get(name);
    const below = await Promise.all(requires.map((other) => once(other, [...by, name])));
    if (!existsSync(join(folder, `${file}o`))) stamps.delete(file);
    const hash = digest(version, file, source, below);
    await unlessDone(file, hash, () => compile(file, true));
    return hash;
  }
  function once(name, by = []) {
    if (!modules.has(name))
      throw new Error(`There is no module ${[name, ...by.slice(-1)].join(" for ")}.`);
    if (by.includes(name)) throw new Error(`${name} requires itself.`);
    if (!started.has(name)) started.set(name, build(name, by));
    return started.get(name);
  }
  return once;
}

/** What Coq prints for these commands. */
async function ask({ compile }, ...commands) {
  const scratch = mkdtempSync(join(tmpdir(), "hrscert-proofs-"));
  try {
    const file = join(scratch, "Query.v");
    writeFileSync(file, `${commands.join("\n")}\n`);
    return (await compile(file)).trim();
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Coq lists the constants, so one that no theorem uses is covered too. Returns their number. */
async function demandOnly({ library = "", axioms = [] }, modules, compiler) {
  if (modules.length === 0) return 0;
  const names = modules.map(({ path }) => ["Hrscert", ...path].join(".")).join(" ");
  // Our modules are not imported, so only the library's axioms are printed by a bare name.
  const load = `Require ${names}. ${library}`;
  const constants =
    (await ask(compiler, load, `${SEARCH_ALL} inside ${names}.`)).match(/\S+/g) ?? [];
  const uses = constants.map((name) => `let _ := @${name} in`).join("\n");
  const answer = await ask(compiler, load, `Definition all := ${uses} tt. Print Assumptions all.`);
  const allowed = new RegExp(
    `^(Axioms:$|Closed under the global context$|(${axioms.join("|")})( :|$))`,
  );
  if (!answer.match(/^[^\s:].*/gm).every((line) => allowed.test(line)))
    throw new Error(`The proofs rest on an axiom, or on something admitted.\n${answer}`);
  return constants.length;
}

async function demandNoAssumptions(modules, compiler) {
  const isClassical = ({ path }) => path.length > 1 && path[0] === CLASSICAL.folder;
  const [free, classical] = await Promise.all([
    demandOnly(
      {},
      modules.filter((module) => !isClassical(module)),
      compiler,
    ),
    demandOnly(CLASSICAL, modules.filter(isClassical), compiler),
  ]);
  const rest = classical ? `, and only excluded middle and choice in ${classical} more` : "";
  console.log(`Print Assumptions finds no axiom in ${free} constants${rest}.`);
}

async function main(targets) {
  const compiler = await findCompiler();
  const modules = readModules();
  // Coq would load what is left of a file that has moved.
  for (const file of files.filter((file) => /\.vo[ks]?$/.test(file)))
    if (!files.includes(file.replace(/o[ks]?$/, ""))) rmSync(join(folder, file));

  const build = builder(modules, compiler);
  const hashes = await Promise.all(
    (targets.length > 0 ? targets : [...modules.keys()]).map((name) => build(name)),
  );
  if (targets.length > 0) return;
  const hash = digest(readFileSync(script, "utf8"), hashes);
  const asked = await unlessDone("assumptions", hash, () =>
    demandNoAssumptions([...modules.values()], compiler),
  );
  if (!asked) console.log("The proofs are up to date, and their assumptions were checked.");
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
