// `npm run bench -- [--runs N] [--cpu] [NAME…] [FOLDER]` holds the named benchmarks, or all, to their
// targets, and prints the tables of docs/figures.md. FOLDER is what the audit is timed on.
import { existsSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { text } from "../checker/builder.js";
import { doubling, explosive, nested } from "../checker/hostile.js";
import { checker, hrscert, measure, node, scratch, settings } from "./measure.js";
import * as shapes from "./shapes.js";
import { nest, withIdleRules, workloads } from "./workloads.js";

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" }, cpu: { type: "boolean" } },
  allowPositionals: true,
});
const RUNS = Number(values.runs);
settings.cpu = !!values.cpu;

const TARGET = { write: 2.5, check: 3, stepTime: 1.5, megabytes: 300 };

const large = [
  [
    "Workload",
    "Steps",
    "Baseline",
    "Write ÷ baseline",
    "Check ÷ baseline",
    "Step time, large ÷ medium",
    "Bytes a step",
    "Peak MB",
  ],
];
const others = [["Name", "Measure", "Result", "Target"]];

function against(value, target, digits, unit = "") {
  if (value > target) process.exitCode = 1;
  return value.toFixed(digits) + unit + (value > target ? " (MISSED)" : "");
}

/** A result and its target, as two cells. */
const cells = (unit, digits) => (value, target) => [
  against(value, target ?? Infinity, digits, unit),
  target && target + unit,
];
const [ratio, seconds, megabytes] = [cells("", 2), cells(" s", 1), cells(" MB", 0)];

let inputs = 0;
const systemFile = (system) => scratch(`${++inputs}.ari`, `(format higher-order) ${system}`);

/** A command on a system and a term. */
function on({ system, term }, command, ...options) {
  const file = systemFile(system);
  return hrscert(command, file, "--term-file", scratch(`${inputs}.term`, term), ...options);
}

function writeAndCheck(input, certificate = scratch("run.jsonl"), ...options) {
  return [on(input, "rewrite", "--cert", certificate, "--json", ...options), checker(certificate)];
}

const sized = ({ system, term, sizes }, i) => ({ system, term: term(sizes[i]) });
const stepsOf = ({ stdout }) => JSON.parse(stdout).steps;
const [peano, lists] = workloads;

function workload(load) {
  const certificate = scratch("run.jsonl");
  const medium = measure(RUNS, ...writeAndCheck(sized(load, 0)));
  const [baseline, check, write] = measure(
    RUNS,
    ...writeAndCheck(sized(load, 1)),
    node(["build/test/bench/baseline.js", certificate]),
  ).reverse();
  const growth = stepsOf(write) / stepsOf(medium[0]);
  const both = (cell) => [write, check].map(cell).join(", ");
  large.push([
    load.name,
    stepsOf(write).toLocaleString("en"),
    `${baseline.seconds.toFixed(2)} s`,
    against(write.seconds / baseline.seconds, TARGET.write, 1),
    against(check.seconds / baseline.seconds, TARGET.check, 1),
    both((run, i) => against(run.seconds / medium[i].seconds / growth, TARGET.stepTime, 2)),
    against(statSync(certificate).size / stepsOf(write), load.maxBytes, 0),
    both((run) => against(run.megabytes, TARGET.megabytes, 0)),
  ]);
}

/** Each tells `row` what it measured, with results and their targets. */
const benchmarks = {
  ...Object.fromEntries(workloads.map((load) => [load.name, () => workload(load)])),

  reread(row) {
    const certificate = scratch("run.jsonl");
    const [write, check, explain, regress] = measure(
      RUNS,
      ...writeAndCheck(sized(lists, 1)),
      hrscert("explain", certificate, "--step", "5"),
      hrscert("regress", certificate),
    );
    row(
      "`explain --step 5` ÷ `check`, on lists",
      ratio(explain.seconds / check.seconds, 1.2),
      megabytes(explain.megabytes, TARGET.megabytes),
    );
    row(
      "`regress` ÷ (`rewrite` + `check`), on lists",
      ratio(regress.seconds / (write.seconds + check.seconds), 1.5),
      megabytes(regress.megabytes, 500),
    );
  },

  complete(row) {
    const [bare, complete] = [[], ["--complete"]].map((options, i) =>
      writeAndCheck(sized(peano, 1), scratch(`run${i}.jsonl`), ...options),
    );
    measure(1, bare[0], complete[0]);
    const [without, withClaim] = measure(RUNS, bare[1], complete[1]);
    row(
      "Checking peano with its normal form ÷ without",
      ratio(withClaim.seconds / without.seconds, 1.1),
    );
  },

  rules(row) {
    const [few, many] = measure(RUNS, ...[5000, 50_000].map((n) => on(shapes.rules(n), "rewrite")));
    row("Rewriting through 50,000 rules ÷ through 5,000", ratio(many.seconds / few.seconds, 12));
  },

  idle(row) {
    const run = (n) => writeAndCheck({ system: withIdleRules(n), term: peano.term(300) })[0];
    const [none, many] = measure(RUNS, run(0), run(1000));
    row("Rewriting with 1,000 idle rules ÷ with none", ratio(many.seconds / none.seconds));
  },

  arguments(row) {
    const [audit] = measure(1, hrscert("audit", systemFile(shapes.manyArguments(500).system)));
    row(
      "`audit` of a symbol with 500 arguments",
      seconds(audit.seconds, 20),
      megabytes(audit.megabytes, 500),
    );
  },

  growing(row) {
    const commands = writeAndCheck(shapes.growing, undefined, "--max-steps", "1000000");
    measure(1, ...commands).forEach((run, i) =>
      row(
        `${["Writing", "Checking"][i]} a million steps of a growing term`,
        seconds(run.seconds),
        megabytes(run.megabytes, 600),
      ),
    );
  },

  deep(row) {
    const term = `(add ${nest("S", 500_000, "O")} O)`;
    measure(1, ...writeAndCheck({ system: peano.system, term })).forEach((run, i) =>
      row(
        `${["Writing", "Checking"][i]} 500,000 steps down a term as deep`,
        seconds(run.seconds),
        megabytes(run.megabytes),
      ),
    );
  },

  binders(row) {
    const [write, check] = measure(RUNS, ...writeAndCheck(shapes.binders(2000)));
    row(
      "Writing and checking a step under 2,000 binders",
      seconds(write.seconds + check.seconds, 2),
    );
  },

  redexes(row) {
    for (const [shape, option] of [
      ["redexes", "--positions"],
      ["redexes", "--count"],
      ["comb", "--count"],
    ]) {
      const commands = [10_000, 100_000].map((n) => on(shapes[shape](n), "steps", option));
      const [few, many] = measure(RUNS, ...commands);
      row(
        `\`steps ${option}\` on a ${shape === "comb" ? "spine" : "tree"} of 100,000 redexes ÷ of 10,000`,
        ratio(many.seconds / few.seconds, 12),
      );
    }
  },

  start(row) {
    measure(1, writeAndCheck({ system: peano.system, term: "(add O O)" })[0]);
    const check = node(["dist/hrscert-check.mjs", scratch("run.jsonl")]);
    const [empty, oneStep] = measure(7 * RUNS, node(["-e", "0"]), check);
    row("Checking one step ÷ an empty Node process", ratio(oneStep.seconds / empty.seconds, 2));
  },

  hostile(row) {
    const refused = [nested(200_000), ...Object.values(explosive).map((make) => make())];
    const runs = [doubling(2000), ...refused].flatMap((certificate, i) => {
      const file = scratch("hostile.json", text(certificate));
      return measure(1, { ...checker(file), exitCode: i === 0 ? 0 : 2 });
    });
    const worst = (key) => Math.max(...runs.map((run) => run[key]));
    row(
      `The worst of ${runs.length} hostile certificates`,
      seconds(worst("seconds"), 10),
      megabytes(worst("megabytes"), 1024),
    );
  },
};

function audit(row, folder) {
  const [{ seconds: time }] = measure(1, hrscert("audit", folder, "--jobs", "2"));
  row("`audit FOLDER --jobs 2`", seconds(time, 60));
}

function print(rows) {
  if (rows.length === 1) return;
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const line = (row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  console.log(`\n${rows.toSpliced(1, 0, rule).map(line).join("\n")}`);
}

const isName = (word) => Object.hasOwn(benchmarks, word);
const names = positionals.filter(isName);
const folders = positionals.filter((word) => !isName(word));
if (!folders.every((folder) => existsSync(folder)) || !(Number.isInteger(RUNS) && RUNS > 0)) {
  console.error("Usage: npm run bench -- [--runs N] [--cpu] [NAME…] [FOLDER]");
  console.error(`Names: ${Object.keys(benchmarks).join(", ")}`);
  process.exit(4);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}`);
for (const [name, benchmark] of [
  ...Object.entries(benchmarks).filter(([name]) => names.length === 0 || names.includes(name)),
  ...folders.map((folder) => ["audit", (row) => audit(row, folder)]),
]) {
  console.error(`${name}…`);
  const row = (measured, ...results) => {
    const column = (i) => results.flatMap((result) => result[i] ?? []).join(", ");
    others.push([name, measured, column(0), column(1)]);
  };
  try {
    benchmark(row);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
    row("It failed", ["(MISSED)"]);
  }
}
print(large);
print(others);
