import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import { DEFAULT_TIMEOUT, searchForLoop, type CertifiedLoop } from "../../jobs/witness.js";
import { loopLines, shownLoop } from "../../report/loop.js";
import { missingLink } from "../../jobs/transfer.js";
import { Exit } from "../exit.js";
import { loadSystem, loadTerm, madeLong } from "../load.js";
import { certOption, command, jsonOption, seconds, SYSTEM_ARGUMENT } from "../options.js";
import { termFileOption, type Finish } from "../options.js";
import { print, printJson } from "../output.js";
import { save } from "../save.js";

/** What the commands that give an answer with a certificate have in common. */
export interface AnswerOptions {
  cert?: string;
  json?: boolean;
}

interface Options extends AnswerOptions {
  timeout: number;
  start?: string;
  termFile?: string;
}

export function timeoutOption(byDefault: number): Option {
  return new Option("--timeout <seconds>", "how long to search for a loop")
    .argParser(seconds)
    .default(byDefault);
}

/** An answer for scripts and for people, with its evidence. */
export interface Report {
  readonly data: object;
  readonly lines: readonly string[];
  readonly certificate?: string;
}

/** Saves the certificate before the answer is shown, so that no answer stands without its file. */
export function deliver({ data, lines, certificate }: Report, { cert, json }: AnswerOptions): void {
  if (cert && certificate !== undefined) save(cert, certificate);
  if (json) printJson(data);
  else for (const line of lines) print(line);
}

export function witnessCommand(finish: Finish): Command {
  return command("witness", "search for a loop, and certify it", "lambda.ari --cert loop.json")
    .argument(...SYSTEM_ARGUMENT)
    .addOption(timeoutOption(DEFAULT_TIMEOUT))
    .addOption(
      new Option("--start <term>", "search from this term, not from the rules").conflicts(
        "termFile",
      ),
    )
    .addOption(termFileOption())
    .addOption(certOption())
    .addOption(jsonOption())
    .action((file: string, options: Options) => finish(run(file, options)));
}

function run(file: string, options: Options): Exit {
  const { timeout, termFile, cert } = options;
  const system = loadSystem(file);
  const hasStart = options.start !== undefined || termFile !== undefined;
  const start = hasStart ? madeLong(loadTerm(system, options.start, termFile)) : undefined;
  const { loop, reason } = searchForLoop(system, { timeout, start, form: formOf(cert ?? "") });
  deliver(loop ? no(loop, missingLink(system)) : maybe(reason), options);
  return Exit.done;
}

function maybe(reason: string): Report {
  return { data: { answer: "MAYBE", reason }, lines: ["MAYBE", reason] };
}

function no(loop: CertifiedLoop, gap: string | undefined): Report {
  const semantics = gap ? ["hrs"] : ["hrs", "union-beta"];
  const meaning = gap
    ? "the HRS does not terminate. Nothing follows for union-beta"
    : "the system terminates neither as an HRS nor under union-beta";
  return {
    data: { answer: "NO", semantics, loop: shownLoop(loop) },
    lines: [
      "NO",
      ...loopLines(loop),
      ...(gap ? [gap] : []),
      `The checker accepts the loop: ${meaning}.`,
    ],
    certificate: loop.certificate,
  };
}
