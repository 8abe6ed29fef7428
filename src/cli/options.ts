import { Command, InvalidArgumentError, Option } from "commander";
import { NOTATIONS } from "../report/printer.js";
import { MAX_SECONDS } from "../support/limits.js";
import { DIALECTS, type Dialect } from "../syntax/dialects.js";
import type { Exit } from "./exit.js";

/** Gives a command's exit code to the program. */
export type Finish = (code: Exit) => void;

/** A command, with the example that its help ends in. */
export function command(name: string, summary: string, example: string): Command {
  return new Command(name)
    .description(summary)
    .addHelpText("after", `\nExample:\n  hrscert ${name} ${example}`);
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const n = wholeValue(text);
    if (Number.isSafeInteger(n) && n >= least) return n;
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}

/** Of 1500000, 1.5e6, 1_500_000, 1,500,000 or 0x16e360. It is NaN for anything with a fraction. */
function wholeValue(text: string): number {
  const bare = /^\d{1,3}(,\d{3})+$/.test(text)
    ? text.replaceAll(",", "")
    : text.replace(/(?<=\d)_(?=\d)/g, "");
  if (/^0[box]/i.test(bare)) return Number(bare);
  const [, whole = "", fraction = "", exponent = "0"] =
    /^\+?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(bare) ?? [];
  // The digits decide, since Number rounds a small fraction away.
  const digits = whole + fraction;
  const afterPoint = digits.slice(Math.max(whole.length + Number(exponent), 0));
  return digits === "" || /[1-9]/.test(afterPoint) ? NaN : Number(bare);
}

export function seconds(text: string): number {
  const n = Number(text);
  if (n > 0 && n <= MAX_SECONDS) return n;
  throw new InvalidArgumentError("Give a number of seconds above 0, up to a million.");
}

export function jsonOption(): Option {
  return new Option("--json", "print one JSON object a line");
}

export function notationOption(): Option {
  return new Option("--notation <name>", "how to show terms; JSON always has ARI")
    .choices(NOTATIONS)
    .default("ari");
}

export interface DialectOption {
  dialect?: Dialect;
}

export function dialectOption(): Option {
  const purpose = "how to read the system, if the name of its file does not tell";
  return new Option("--dialect <name>", purpose).choices(DIALECTS);
}

export function certOption(): Option {
  return new Option("--cert <file>", "write a certificate: .jsonl for a stream, otherwise .json");
}

export function termFileOption(): Option {
  return new Option("--term-file <file>", "read the term from a file");
}

export function seedOption(purpose: string): Option {
  return new Option("--seed <n>", `seed for ${purpose}`).argParser(wholeNumber(0)).default(1);
}

export const SYSTEM_ARGUMENT = [
  "<system>",
  "a plain, ARI, Wanda, Cora, COPS, THF or TPDB XML file, or - for stdin",
] as const;
export const TERM_ARGUMENT = [
  "[term]",
  "a term in plain notation or ARI; undeclared names are free variables",
] as const;
