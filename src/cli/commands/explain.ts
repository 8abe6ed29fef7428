import { isatty } from "node:tty";
import { Option, type Command } from "commander";
import { match } from "ts-pattern";
import { formOf } from "../../certify/layout.js";
import type { Status } from "../../checker/index.js";
import type { Document } from "../../report/document.js";
import { explain } from "../../report/explain.js";
import { renderHtml } from "../../report/html/render.js";
import { renderLatex } from "../../report/latex.js";
import { cutOut } from "../../report/replay.js";
import { renderText } from "../../report/text.js";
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
    .action((file: string, options: Options) => finish(run(file, options)));
}

function run(file: string, { format, output = "-", step, cert, ...given }: Options): Exit {
  if (cert !== undefined && step === undefined)
    throw new UsageError("--cert cuts out one step; say which with --step N");
  if (cert === output && cert !== "-") throw new UsageError("--cert and -o name the same file");
  const system = given.system === undefined ? undefined : decode(loadBytes(given.system));
  const { verdict, document, certificate } = explain(loadCertificate(file), { system, step });
  const { status, report, failure } = verdict;
  if (failure?.condition === "system-syntax")
    throw new InputError(report.join(" "), { file: nameOf(given.system!) });

  if (certificate && cert !== undefined) save(cert, cutOut(certificate, step!, formOf(cert)));
  const chosen = format ?? formatOf(output);
  // With `--cert -`, stdout is for the certificate alone.
  const shown = output !== cert;
  if (!certificate && !(shown && output === "-" && chosen === "text"))
    tell(`${nameOf(file)} is ${status}`, ...report);
  try {
    if (shown) save(output, render(document, chosen, output === "-" && wantsColour()));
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

function render(document: Document, format: Format, colour: boolean): string {
  return match(format)
    .with("text", () => renderText(document, colour))
    .with("latex", () => renderLatex(document))
    .with("html", () => renderHtml(document))
    .exhaustive();
}
