// The command line of `hrscert-check` and `hrscert check`.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { validOptions, type CheckOptions, type Verdict } from "./check.js";
import { decodeSystem } from "./files.js";
import { checkFile } from "./job.js";
import { escape } from "./print.js";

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
  answer: { type: "string" },
  semantics: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "V" },
} as const;

const EXIT = { CERTIFIED: 0, REJECTED: 1, UNSUPPORTED: 2, unreadable: 3, usage: 4 };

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
  if (!validOptions(values)) return usage("--answer takes NO, and --semantics hrs or union-beta");
  // Otherwise the last would win, and a demand would be dropped in silence.
  const flags = tokens.filter((token) => token.kind === "option");
  if (flags.length > Object.keys(values).length) return usage("An option is given twice");

  const options = { answer: values.answer, semantics: values.semantics } as CheckOptions;
  try {
    if (values.system !== undefined) options.system = decodeSystem(readFileSync(values.system));
  } catch (error) {
    const cause = escape((error as Error).message);
    return complain([`Cannot read the --system file: ${cause}. Check its path.`], EXIT.unreadable);
  }

  const results: Result[] = [];
  for (const file of files) {
    const verdict = await checkFile(file, options);
    const condition = verdict.failure?.condition;
    if (condition === "unreadable" || condition === "system-syntax") {
      const path = escape(condition === "unreadable" ? file : values.system!);
      return complain([`${path}: ${verdict.report.join("\n")}`], EXIT.unreadable);
    }
    results.push({ file, ...verdict });
  }
  if (files.length === 0) results.push(NOTHING);
  const status =
    (["REJECTED", "UNSUPPORTED"] as const).find((s) => results.some((r) => r.status === s)) ??
    "CERTIFIED";
  return print(values.json ? results.map(json) : [status, ...text(results)], EXIT[status]);
}

type Result = Verdict & { file: string | null };

const NOTHING: Result = {
  file: null,
  status: "REJECTED",
  report: ["No certificate was given, so nothing is proved. Name a file, or try --help."],
  steps: 0,
};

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
  return complain([`${escape(problem)}. Try --help.`], EXIT.usage);
}

function complain(lines: string[], code: number): Promise<number> {
  return print(lines, code, process.stderr);
}

/** A reader that has left does not change the verdict. Any other lost output must not pass. */
function print(
  lines: string[],
  code: number,
  to: NodeJS.WriteStream = process.stdout,
): Promise<number> {
  return new Promise((resolve) => {
    to.once("error", () => {});
    to.write(`${lines.join("\n")}\n`, (error?: NodeJS.ErrnoException | null) =>
      resolve(error && error.code !== "EPIPE" ? code || EXIT.UNSUPPORTED : code),
    );
  });
}
