// The command line of `npm run proofs:corpus`: Coq checks every certificate for a folder of systems.
import { execFile, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs, promisify } from "node:util";
import { explain } from "../../src/library/explain.js";
import { readSystem } from "../../src/library/system.js";
import { markdown } from "../bench/table.js";

const SECONDS = 120;

const COMMANDS = {
  audit: ["audit"],
  "prove-hrs": ["prove"],
  "prove-union-beta": ["prove", "--semantics", "union-beta"],
  "confluence-hrs": ["witness", "--property", "confluence"],
  "confluence-union-beta": ["witness", "--property", "confluence", "--semantics", "union-beta"],
};

const USAGE = `Usage: npm run proofs:corpus -- FOLDER [--certificates DIR]

Runs audit, prove and witness --property confluence on the ARI files of FOLDER, in both semantics.
It fails unless Coq accepts the export of each certificate within ${SECONDS} s.

  --certificates DIR   keep the certificates there, and reuse those of each command that has run`;

function readOptions() {
  const options = { certificates: { type: "string" } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length !== 1) throw new Error("Name one folder.");
    if (!existsSync(positionals[0])) throw new Error(`There is no folder ${positionals[0]}.`);
    return { folder: positionals[0], ...values };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/** The certificates that a command writes, by their paths within their folder. */
function certify(args, folder, into) {
  const done = `${into}.done`;
  if (!existsSync(done)) {
    console.error(`hrscert ${args.join(" ")}…`);
    const all = ["dist/cli/main.js", ...args, folder, "--cert", into];
    const { status } = spawnSync(process.execPath, all, { stdio: ["ignore", "ignore", "inherit"] });
    // 1 is an answer, such as DIFFER.
    if (status !== 0 && status !== 1) throw new Error(`hrscert ${args[0]} exited with ${status}.`);
    mkdirSync(into, { recursive: true });
    writeFileSync(done, "");
  }
  const files = readdirSync(into, { recursive: true });
  return files.filter((file) => file.endsWith(".json")).sort();
}

/** The seconds that Coq takes. It throws unless the theorem is about this system, and is accepted. */
async function timeInCoq(certificate, problem, file) {
  const system = readSystem(readFileSync(problem, "utf8"));
  const { status, text } = explain(readFileSync(certificate), { format: "coq", system });
  if (status !== "CERTIFIED") throw new Error(status);
  writeFileSync(file, text);
  const start = performance.now();
  const args = ["-q", "-noglob", "-Q", resolve("proofs"), "Hrscert", file];
  await promisify(execFile)("coqc", args, { timeout: SECONDS * 1000 }).catch((error) => {
    throw error.killed ? new Error(`Coq takes over ${SECONDS} s.`) : error;
  });
  return (performance.now() - start) / 1000;
}

async function checkAll(name, folder, into, scratch) {
  const waiting = certify(COMMANDS[name], folder, into);
  const total = waiting.length;
  const times = [];
  console.error(`Coq checks the ${total} certificates of ${name}…`);
  const worker = async (_, i) => {
    for (let file; (file = waiting.shift());) {
      const [certificate, problem] = [join(into, file), join(folder, file.replace(/json$/, "ari"))];
      await timeInCoq(certificate, problem, join(scratch, `Export${i}.v`)).then(
        (seconds) => times.push({ file, seconds }),
        (error) => console.error(`${name}: ${file}: ${error.message}`),
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return { name, total, times: times.sort((a, b) => a.seconds - b.seconds) };
}

function row({ name, total, times }) {
  const seconds = (time) => (time ? `${time.seconds.toFixed(1)} s` : "");
  const [median, slowest] = [times[times.length >> 1], times.at(-1)];
  const counts = [total, times.length].map(String);
  return [name, ...counts, seconds(median), seconds(slowest), slowest?.file ?? ""];
}

const { folder, certificates } = readOptions();
const scratch = mkdtempSync(join(tmpdir(), "hrscert-corpus-"));
try {
  const results = [];
  for (const name of Object.keys(COMMANDS))
    results.push(await checkAll(name, folder, join(certificates ?? scratch, name), scratch));
  const heading = ["Command", "Certificates", "Accepted", "Median", "Slowest", "Which is"];
  console.log(markdown([heading, ...results.map(row)]));
  if (results.every(({ total }) => total === 0)) throw new Error("There is no certificate.");
  if (results.some(({ total, times }) => times.length < total)) process.exitCode = 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
