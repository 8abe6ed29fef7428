// The command line of `hrscert-check` and `hrscert check`.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { CheckOptions, Verdict } from "./check.js";
import { misuse } from "./demands.js";
import { checkFile } from "./job.js";
import { Rejection } from "./kernel/rejection.js";
import { escape } from "./print.js";
import { refusal } from "./verdict.js";

const VERSION = "0.1.0";

const HELP = `Usage: hrscert-check [options] CERT...

Checks certificates, .json or .jsonl; - is standard input. The first line of the output is
CERTIFIED, REJECTED or UNSUPPORTED, and the rest says what was proved, or why not.

Options:
  --system FILE     demand that each certificate is about this strict ARI file
  --answer NO       demand a loop
  --semantics NAME  hrs (the default), or union-beta, which allows no transformation
  --json            print one JSON object for each file
  -h, --help        print this help
  -V, --version     print the version

Exit codes: 0 CERTIFIED, 1 REJECTED, 2 UNSUPPORTED, 3 unreadable input, 4 wrong usage.

Example:
  hrscert-check --system lambda1.ari --answer NO loop.json`;

const FLAGS = {
  system: { type: "string" },
  transformed: { type: "string" },
  property: { type: "string" },
  quiet: { type: "boolean" },
  answer: { type: "string" },
  semantics: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "V" },
} as const;

const EXIT = { CERTIFIED: 0, REJECTED: 1, UNSUPPORTED: 2, unreadable: 3, usage: 4 };

const WORST_FIRST = ["REJECTED", "UNSUPPORTED", "CERTIFIED"] as const;

type Result = Verdict & { file: string | null };

/** Runs the checker on these arguments, and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  let parsed;
  try {
    parsed = parseArgs({ args: argv, options: FLAGS, allowPositionals: true, tokens: true });
  } catch (error) {
    return usage((error as Error).message.split(/\.\s/)[0]!);
  }
  const { values, positionals: files, tokens } = parsed;
  if (values.help || values.version) return print([values.help ? HELP : VERSION], 0);
  const { answer, property, semantics } = values as CheckOptions;
  const problem = misuse({ answer, property, semantics });
  if (problem) return usage(problem);
  // Otherwise the last would win, and a demand would be dropped in silence.
  const flags = tokens.filter((token) => token.kind === "option");
  if (flags.length > Object.keys(values).length) return usage("An option is given twice");

  const results: Result[] = [];
  if (files.length === 0) results.push({ file: null, ...refusal(new Rejection("no-files")) });
  try {
    const [system, transformed] = [values.system, values.transformed].map((path) =>
      path === undefined ? undefined : readFileSync(path),
    );
    const options = { system, transformed, answer, property, semantics };
    for (const file of files) results.push({ file, ...(await checkFile(file, options)) });
  } catch (error) {
    return print([`${escape((error as Error).message)}. Check the path.`], EXIT.unreadable);
  }
  for (const { file, report, failure } of results) {
    const path = { unreadable: file, "system-syntax": values.system }[failure?.condition ?? ""];
    if (path) return print([`${escape(path)}:`, ...report], EXIT.unreadable);
  }
  const worst = WORST_FIRST.find((status) => results.some((result) => result.status === status))!;
  if (values.quiet) return print([worst], EXIT[worst]);
  return print(values.json ? results.map(json) : [worst, ...text(results)], EXIT[worst]);
}

function json({ file, status, ...rest }: Result): string {
  return JSON.stringify({ file, verdict: status, ...rest });
}

function text(results: Result[]): string[] {
  if (results.length === 1) return results[0]!.report;
  return results.flatMap(({ file, status, report }) => [
    `File ${escape(file!)}: ${status}`,
    ...report.map((line) => `  ${line}`),
  ]);
}

function usage(problem: string): Promise<number> {
  return print([`${escape(problem)}. Try --help.`], EXIT.usage);
}

/** A reader that has left does not change the verdict. Any other lost output must not pass. */
function print(lines: string[], code: number): Promise<number> {
  const stream = code < EXIT.unreadable ? process.stdout : process.stderr;
  return new Promise((resolve) => {
    stream.once("error", () => {});
    stream.write(`${lines.join("\n")}\n`, (error?: NodeJS.ErrnoException | null) =>
      resolve(error && error.code !== "EPIPE" ? code || EXIT.UNSUPPORTED : code),
    );
  });
}
