import { Option, type Command } from "commander";
import { count } from "../../support/text.js";
import type { System } from "../../system/system.js";
import {
  CLASSES,
  CLASS_LABELS,
  classify,
  failuresOf,
  OF_THE_READING,
  type Classification,
  type ClassName,
} from "../../system/classify.js";
import { showViolation } from "../../system/violation.js";
import { Exit, gravest } from "../exit.js";
import { failureOf, report } from "../failure.js";
import { findBenchmarks } from "../find.js";
import { loadSystem } from "../load.js";
import { command, jsonOption, type Finish } from "../options.js";
import { print, printJson } from "../output.js";

interface Options {
  only?: string;
  json?: boolean;
}

const FLAG_VALUES = new Map(
  CLASSES.map((name) => [name.replace(/[A-Z]/, (c) => `-${c.toLowerCase()}`), name]),
);

/** Being outside these is nothing to mend, so the first reason is enough. */
const NARROWER: readonly ClassName[] = ["afs", "deterministic", "pattern"];

export function classifyCommand(finish: Finish): Command {
  return command(
    "classify",
    "say which classes systems are in, and why not",
    "--only well-behaved TPDB-ARI/",
  )
    .argument("<path...>", "files or folders, or - for stdin")
    .addOption(
      new Option("--only <class>", "list the files in one class").choices([...FLAG_VALUES.keys()]),
    )
    .addOption(jsonOption())
    .action((paths: string[], options: Options) => finish(run(paths, options)));
}

function run(paths: readonly string[], { only, json }: Options): Exit {
  const codes: Exit[] = [];
  const results: Classification[] = [];
  for (const { file } of findBenchmarks(paths)) {
    let system: System;
    try {
      system = loadSystem(file);
    } catch (error) {
      if (json) printJson({ file, error: failureOf(error).message });
      codes.push(report(error));
      continue;
    }
    const result = classify(system);
    results.push(result);
    if (only && !result.classes[FLAG_VALUES.get(only)!]) continue;
    if (json)
      printJson({
        file,
        rules: system.rules.length,
        ...result.classes,
        failures: failuresOf(result),
      });
    else if (only) print(file);
    else describe(system, result);
  }
  if (!json && !only && results.length + codes.length > 1) {
    const tally = CLASSES.map(
      (name) => `${results.filter(({ classes }) => classes[name]).length} ${CLASS_LABELS[name]}`,
    );
    print(
      "",
      `${count(results.length, "file")} read: ${tally.join(", ")}${codes.length > 0 ? `; ${codes.length} unreadable` : ""}`,
    );
  }
  return gravest(codes);
}

function describe({ file, rules }: System, { classes, violations }: Classification): void {
  const labels = CLASSES.map((name) => (classes[name] ? "" : "not ") + CLASS_LABELS[name]);
  print(`${file}: ${count(rules.length, "rule")}; ${labels.join(", ")}`);
  // A violation that keeps a rule out of several classes is told once, for the widest.
  const told = new Set<string>();
  for (const name of CLASSES) {
    const reasons = violations[name].map(showViolation).filter((reason) => !told.has(reason));
    const label = `not ${CLASS_LABELS[name]}${OF_THE_READING.includes(name) ? ", in the HRS reading" : ""}`;
    const shown = NARROWER.includes(name) ? reasons.slice(0, 1) : reasons;
    const more =
      reasons.length > shown.length ? `, and ${count(reasons.length - 1, "more rule")}` : "";
    for (const reason of shown) print(`  ${label}: ${reason}${more}`);
    for (const reason of reasons) told.add(reason);
  }
}
