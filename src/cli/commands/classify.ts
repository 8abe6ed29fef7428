import { Option, type Command } from "commander";
import { classify } from "../../jobs/classify.js";
import { classifyData, classifyLines, classifySummary } from "../../report/classify.js";
import { printerFor, type NotationName } from "../../report/printer.js";
import { CLASSES, type Classes } from "../../system/classify.js";
import { Exit, gravest } from "../exit.js";
import { attempt } from "../failure.js";
import { findBenchmarks } from "../files/find.js";
import { loadSystem } from "../files/load.js";
import {
  dialectOption,
  type DialectOption,
  command,
  jsonOption,
  notationOption,
  type Finish,
} from "../options.js";
import { print, printJson, printLines } from "../output.js";

interface Options extends DialectOption {
  only?: string;
  notation?: NotationName;
  json?: boolean;
}

const FLAG_VALUES = new Map(
  CLASSES.map((name) => [name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`), name]),
);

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
    .addOption(notationOption())
    .addOption(dialectOption())
    .addOption(jsonOption())
    .action((paths: string[], options: Options) => finish(run(paths, options)));
}

function run(paths: readonly string[], { only, notation, dialect, json }: Options): Exit {
  const results: Classes[] = [];
  const codes = findBenchmarks(paths).map((found) =>
    attempt(found.file, json, () => {
      const system = loadSystem(found, dialect);
      const result = classify(system);
      results.push(result.classes);
      if (only && !result.classes[FLAG_VALUES.get(only)!]) return Exit.done;
      if (json) printJson({ ...classifyData(system, result), file: found.file });
      else
        printLines(
          only ? [found.file] : classifyLines(system, result, printerFor(notation, system)),
        );
      return Exit.done;
    }),
  );
  if (!json && !only && codes.length > 1)
    print("", classifySummary(results, codes.length - results.length));
  return gravest(codes);
}
