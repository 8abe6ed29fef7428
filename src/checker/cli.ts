// The command line of `hrscert-check` and `hrscert check`.
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { misuse, type CheckOptions } from "./demands.js";
import { CERTIFICATE, isFolder, search, systems } from "./folders.js";
import { checkFile, withProgress } from "./job.js";
import { Rejection } from "./kernel/index.js";
import { escape } from "./print.js";
import { refusal, type Verdict } from "./verdict.js";

const VERSION = "0.1.0";

const HELP = `Usage: hrscert-check [options] CERT...

Checks certificates: .json or .jsonl files, folders of them, or - for standard input. The first
line is CERTIFIED, REJECTED or UNSUPPORTED, and the rest says what was proved, or why not.

  --system PATH       demand this strict ARI system; in a folder, the one of the same name
  --transformed PATH  demand that these are the rules in force
  --answer ANSWER     demand AGREE, DIFFER or NO; YES is always UNSUPPORTED
  --property NAME     what NO refutes: termination (the default) or confluence
  --semantics NAME    hrs (the default), or union-beta or stmrs, with no transformation
  --json, --quiet     print one JSON object for each file, or only the verdict
  --help, --version   print this help (-h), or the version (-V)

Exit codes: 0 CERTIFIED, 1 REJECTED, 2 UNSUPPORTED, 3 failure to read or write, 4 wrong usage.

Example: hrscert-check --system lambda1.ari --answer NO loop.json`;

const [TEXT, SWITCH] = [{ type: "string" }, { type: "boolean" }] as const;
const DEMANDS = { system: TEXT, transformed: TEXT, answer: TEXT, property: TEXT, semantics: TEXT };
const ABOUT = { help: { ...SWITCH, short: "h" }, version: { ...SWITCH, short: "V" } };
const FLAGS = { ...DEMANDS, ...ABOUT, json: SWITCH, quiet: SWITCH };

const EXIT = { CERTIFIED: 0, REJECTED: 1, UNSUPPORTED: 2, inputOutput: 3, usage: 4 };

const WORST_FIRST = ["REJECTED", "UNSUPPORTED", "CERTIFIED"] as const;

type Demands = CheckOptions & { system?: string; transformed?: string };
type Result = Verdict & { file: string | null };
/** The results, what could not be read in a folder, and how many systems have no certificate. */
type Run = { results: Result[]; passedOver: string[]; unpaired?: number };

/** Runs the checker on these arguments, and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  let parsed;
  try {
    parsed = parseArgs({ args: argv, options: FLAGS, allowPositionals: true, tokens: true });
  } catch (error) {
    return usage((error as Error).message.split(/\.\s/)[0]!);
  }
  const { values, positionals: paths, tokens } = parsed;
  const { help, version, json, quiet, ...demands } = values;
  if (help || version) return print([help ? HELP : VERSION], 0);
  const problem = misuse(demands as Demands);
  if (problem) return usage(problem);
  // Otherwise the last would win, and a demand would be dropped in silence.
  const flags = tokens.filter((token) => token.kind === "option");
  if (flags.length > Object.keys(values).length) return usage("An option is given twice");
  const fromStdin = [...paths, values.system, values.transformed].filter((path) => path === "-");
  if (fromStdin.length > 1) return usage("Only one file can come from standard input");

  const run: Run = { results: [], passedOver: [] };
  try {
    if (values.answer !== "YES") await withProgress(checkAll(paths, demands as Demands, run));
  } catch (error) {
    const unreadable = [`${escape((error as Error).message)}. Check the path.`];
    return fail(error instanceof Rejection ? refusal(error).report : unreadable, EXIT.inputOutput);
  }
  const { results, passedOver, unpaired } = run;
  if (results.length === 0) {
    const nothing = refusal(new Rejection(values.answer === "YES" ? "answer-yes" : "no-files"));
    for (const file of paths.length > 0 ? paths : [null]) results.push({ file, ...nothing });
  }
  const notes = passedOver.map((why, i, all) => `Passed over (${i + 1}/${all.length}): ${why}.`);
  if (unpaired) notes.push(`Systems without a certificate: ${unpaired}.`);
  if (notes.length > 0) await write(process.stderr, notes.map(escape));
  const worst = WORST_FIRST.find((status) => results.some((result) => result.status === status))!;
  const lines = quiet ? [worst] : json ? results.map(toJson) : [worst, ...toText(results, paths)];
  return print(lines, EXIT[worst] || (passedOver.length > 0 ? EXIT.inputOutput : 0));
}

/** Throws if a file that was named cannot be read, or a system that was named is not strict ARI. */
async function checkAll(paths: string[], demands: Demands, run: Run): Promise<void> {
  const passOver = (why: string): unknown => run.passedOver.push(why);
  const system = await systems(demands.system, passOver);
  const transformed = await systems(demands.transformed, passOver);
  for (const path of paths) {
    const inFolder = isFolder(path);
    for (const name of inFolder ? search(path, CERTIFICATE, passOver) : [basename(path)]) {
      const file = inFolder ? join(path, name) : path;
      try {
        const files = { system: system.of(name), transformed: transformed.of(name) };
        run.results.push({ file, ...(await checkFile(file, { ...demands, ...files })) });
      } catch (error) {
        if (error instanceof Rejection) run.results.push({ file, ...refusal(error) });
        else if (inFolder) passOver((error as Error).message);
        else throw error;
      }
    }
  }
  run.unpaired = system.unused.size;
}

const toJson = ({ file, status, ...rest }: Result): string =>
  JSON.stringify({ file, verdict: status, ...rest });

function toText(results: Result[], paths: string[]): string[] {
  if (results.length === 1 && results[0]!.file === (paths[0] ?? null)) return results[0]!.report;
  const count = (of: string): string => `${results.filter((r) => r.status === of).length} ${of}`;
  const reports = results.flatMap(({ file, status, report }) => [
    `File ${escape(file!)}: ${status}`,
    ...report.map((line) => `  ${line}`),
  ]);
  return [...reports, `In all: ${WORST_FIRST.map(count).join(", ")}.`];
}

const usage = (why: string): Promise<number> => fail([`${escape(why)}. Try --help.`], EXIT.usage);

const fail = (lines: string[], code: number): Promise<number> =>
  write(process.stderr, lines).then(() => code);

/** A reader that has left does not change the verdict. Any other lost output must not pass. */
async function print(lines: string[], code: number): Promise<number> {
  const error = await write(process.stdout, lines);
  if (!error || ("code" in error && error.code === "EPIPE")) return code;
  return fail([`The output cannot be written: ${error.message}.`], EXIT.inputOutput);
}

function write(stream: NodeJS.WriteStream, lines: string[]): Promise<Error | null | undefined> {
  const text = `${lines.join("\n")}\n`;
  return new Promise((resolve) => stream.once("error", resolve).write(text, resolve));
}
