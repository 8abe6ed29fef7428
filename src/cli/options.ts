import { Command, InvalidArgumentError, Option } from "commander";
import { NOTATIONS } from "../report/printer.js";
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
    const n = /^\d+(e\d+)?$/.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(n) && n >= least) return n;
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}

export function seconds(text: string): number {
  const n = Number(text);
  if (n > 0 && n <= 1e6) return n;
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
  "a plain, ARI, AFSM, COPS, THF or TPDB XML file, or - for stdin",
] as const;
export const TERM_ARGUMENT = [
  "[term]",
  "a term in plain notation or ARI; undeclared names are free variables",
] as const;
