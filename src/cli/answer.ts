// What the commands that give an answer with a certificate have in common.
import { save } from "./files/save.js";
import { printJson, printLines } from "./output.js";

export interface AnswerOptions {
  cert?: string;
  json?: boolean;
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
  else printLines(lines);
}
