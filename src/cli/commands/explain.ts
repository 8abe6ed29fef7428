import { isatty } from "node:tty";
import { Option, type Command } from "commander";
import { match } from "ts-pattern";
import { formOf } from "../../certificate/layout.js";
import type { Status } from "../../checker/index.js";
import { InputError, UsageError } from "../../support/errors.js";
import { decode } from "../../syntax/decode.js";
import { Exit } from "../exit.js";
import { loadBytes, loadCertificate, nameOf } from "../load.js";
import { command, wholeNumber, type Finish } from "../options.js";
import { ClosedPipe, tell } from "../output.js";
import { save } from "../save.js";

const FORMATS = ["text", "latex", "html"] as const;
type Format = (typeof FORMATS)[number];

const CODES: Record<Status, Exit> = {
  CERTIFIED: Exit.done,
  REJECTED: Exit.wrong,
  UNSUPPORTED: Exit.unsupported,
};

interface Options {
  format?: Format;
  output?: string;
  step?: number;
  cert?: string;
  system?: string;
}

export function explainCommand(finish: Finish): Command {
  return command(
    "explain",
    "check a certificate, and show it as the paper would write it",
    "run.jsonl --step 7 --format html -o step.html",
  )
    .argument("<cert>", "a certificate, or - for stdin")
    .addOption(
      new Option("--format <name>", "by default text, or what -o ends in: .tex or .html").choices(
        FORMATS,
      ),
    )
    .option("-o, --output <file>", "write to this file")
    .option("--step <n>", "show one step, counted from 1 through all claims", wholeNumber(1))
    .option("--cert <file>", "with --step: write that step as a certificate of its own")
    .option("--system <file>", "demand that the certificate is about this strict ARI file")
    .action(async (file: string, options: Options) => finish(await run(file, options)));
}

async function run(file: string, options: Options): Promise<Exit> {
  const { output = "-", format = formatOf(output), step, cert } = options;
  if (cert !== undefined && step === undefined)
    throw new UsageError("--cert cuts out one step; say which with --step N");
  if (cert === output && cert !== "-") throw new UsageError("--cert and -o name the same file");
  const { explain, cutOut, renderHtml, renderLatex, renderText } =
    await import("../../report/index.js");
  const system = options.system === undefined ? undefined : decode(loadBytes(options.system));
  const { verdict, document, certificate } = explain(loadCertificate(file), { system, step });
  const { status, failure } = verdict;
  if (failure?.condition === "system-syntax")
    throw new InputError(verdict.report.join(" "), { file: nameOf(options.system!) });

  if (certificate && cert !== undefined) save(cert, cutOut(certificate, step!, formOf(cert)));
  const text = match(format)
    .with("text", () => renderText(document, output === "-" && wantsColour()))
    .with("latex", () => renderLatex(document))
    .with("html", () => renderHtml(document))
    .exhaustive();
  // With `--cert -`, stdout is for the certificate alone.
  const shown = output !== cert;
  if (!certificate && !(shown && output === "-" && format === "text"))
    tell(`${nameOf(file)} is ${status}`, ...verdict.report);
  try {
    if (shown) save(output, text);
  } catch (error) {
    // A reader that has left does not change the verdict.
    if (!(error instanceof ClosedPipe)) throw error;
  }
  return CODES[status];
}

function formatOf(file: string): Format {
  if (/\.tex$/i.test(file)) return "latex";
  return /\.html?$/i.test(file) ? "html" : "text";
}

function wantsColour(): boolean {
  return isatty(1) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
