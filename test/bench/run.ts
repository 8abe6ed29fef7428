// `npm run bench [-- FOLDER]`: times whole processes against the targets, and prints Markdown.
// FOLDER is what the audit is timed on. Each time is the least of several runs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "../checker/builder.js";
import { doubling, explosive, nested } from "../checker/hostile.js";
import { nest, withIdleRules, workloads } from "./workloads.js";

const RUNS = 3;
const CLI = "dist/cli/main.js";
const CHECKER = "dist/hrscert-check.mjs";
const PEAK = ["--import", new URL("peak-memory.js", import.meta.url).href];
const folder = mkdtempSync(join(tmpdir(), "hrscert-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function measure(args, runs = RUNS, exitCode = 0) {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const options = {
      encoding: "utf8",
      maxBuffer: 2 ** 30,
      stdio: ["ignore", "pipe", "pipe", "pipe"],
    };
    const { status, output } = spawnSync(process.execPath, args, options);
    if (status !== exitCode)
      throw new Error(`${args.join(" ")} exited with ${status}: ${output[2]}`);
    return {
      seconds: (performance.now() - start) / 1000,
      stdout: output[1],
      megabytes: output[3] / 1024,
    };
  });
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  return { ...results.sort((a, b) => a.seconds - b.seconds)[0], megabytes };
}

function rewriteAndCheck(system, term, runs = RUNS) {
  const [ari, start, certificate] = ["system.ari", "start.term", "run.jsonl"].map((name) =>
    join(folder, name),
  );
  writeFileSync(ari, `(format higher-order) ${system}`);
  writeFileSync(start, term);
  const engine = measure(
    [...PEAK, CLI, "rewrite", ari, "--term-file", start, "--cert", certificate, "--json"],
    runs,
  );
  const checker = measure([...PEAK, CHECKER, certificate], runs);
  return { engine, checker, certificate, steps: JSON.parse(engine.stdout).steps };
}

function against(value, target, digits = 1) {
  if (value > target) process.exitCode = 1;
  return value.toFixed(digits) + (value > target ? " (MISSED)" : "");
}

const time = ({ seconds }) => `${seconds.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}`);

table(
  "Workload",
  "Steps",
  "Baseline",
  "Rewrite ÷ baseline",
  "Check ÷ baseline",
  "Step time, large ÷ medium (rewrite, check)",
  "Bytes a step",
  "Peak MB (rewrite, check)",
);
for (const { name, system, term, sizes, maxBytes } of workloads) {
  const [medium, large] = sizes.map((size) => rewriteAndCheck(system, term(size)));
  const baseline = measure(["build/test/bench/baseline.js", large.certificate]);
  const both = (cell) => ["engine", "checker"].map(cell);
  row(
    name,
    large.steps.toLocaleString("en"),
    time(baseline),
    ...both((part) => against(large[part].seconds / baseline.seconds, 5)),
    both((part) =>
      against(large[part].seconds / large.steps / (medium[part].seconds / medium.steps), 1.5, 2),
    ).join(", "),
    against(statSync(large.certificate).size / large.steps, maxBytes, 0),
    both((part) => against(large[part].megabytes, 1024, 0)).join(", "),
  );
}

table("Measure", "Result");
const empty = measure(["-e", "0"], 20);
const oneStep = rewriteAndCheck(workloads[0].system, "(add O O)", 1).certificate;
row(
  "Checking one step ÷ an empty Node process",
  against(measure([CHECKER, oneStep], 20).seconds / empty.seconds, 2),
);

const peano = workloads[0].term(300);
const [few, many] = [0, 1000].map((n) => rewriteAndCheck(withIdleRules(n), peano).engine);
row("Rewriting with 1,000 idle rules ÷ with none", (many.seconds / few.seconds).toFixed(1));

const deep = rewriteAndCheck(workloads[0].system, `(add ${nest("S", 500_000, "O")} O)`, 1);
row(
  "A term 500,000 deep, in as many steps (rewrite, check)",
  `${time(deep.engine)}, ${time(deep.checker)}`,
);

function checkHostile(certificate, exitCode) {
  const file = join(folder, "hostile.json");
  writeFileSync(file, text(certificate));
  return measure([...PEAK, CHECKER, file], 1, exitCode);
}

const hostile = [
  checkHostile(doubling(2000), 0),
  checkHostile(nested(200_000), 2),
  ...Object.values(explosive).map((make) => checkHostile(make(), 2)),
];
const worst = (key) => Math.max(...hostile.map((result) => result[key]));
row(
  `The worst of ${hostile.length} hostile certificates`,
  `${against(worst("seconds"), 10)} s, ${against(worst("megabytes"), 1024, 0)} MB`,
);

const [benchmarks] = process.argv.slice(2);
if (benchmarks) {
  const [one, two] = ["1", "2"].map((jobs) =>
    measure([CLI, "audit", benchmarks, "--jobs", jobs], 1),
  );
  if (one.stdout !== two.stdout) throw new Error("the audit's output depends on --jobs");
  row("Audit with `--jobs 2`", `${against(two.seconds, 60)} s`);
  row("`--jobs 2` ÷ `--jobs 1`", against(two.seconds / one.seconds, 1 / 1.5, 2));
}
