import { InputError } from "../support/errors.js";
import type { Term } from "../term/term.js";
import { parseAri, parseAriTerms } from "./ari.js";
import { parseCops } from "./cops.js";
import { decode } from "./decode.js";
import { elaborateSystem, elaborateTerms } from "./elaborate.js";
import { Source } from "./source.js";
import type { System } from "../system/system.js";
import { parseXml } from "./xml.js";

/** Text, or the bytes of a file. */
export type Content = string | Uint8Array;

const COPS = /^\s*\(\s*(FUN|VAR|RULES|COMMENT)\b/;

function open(content: Content, file: string, expected: string): Source {
  const source = new Source(file, typeof content === "string" ? content : decode(content));
  if (source.text.includes("\0")) throw new InputError("this is a binary file, not text", { file });
  if (source.text.trim() === "")
    throw new InputError(`this is empty; expected ${expected}`, { file });
  return source;
}

/** Reads ARI, COPS HRS or TPDB XML. The content tells which, not the name. */
export function readSystem(content: Content, file: string = "<system>"): System {
  const source = open(content, file, "a rewrite system");
  const parse = /^\s*</.test(source.text)
    ? parseXml
    : COPS.test(source.text)
      ? parseCops
      : parseAri;
  return elaborateSystem(source, parse(source));
}

/** Whether the start of a file looks like a benchmark in one of the three formats. */
export function looksLikeSystem(start: Uint8Array): boolean {
  const text = new Source("", decode(start)).text;
  if (/^\s*</.test(text)) return /<problem\b[^>]*>\s*<trs\b/.test(text);
  return COPS.test(text) || /^\s*\(\s*format\s/.test(text.replace(/;.*/g, ""));
}

export interface Terms {
  readonly terms: Term[];
  /** The line on which each term starts. */
  readonly lines: number[];
  readonly warnings: readonly string[];
}

/** Terms of one type in ARI syntax, one after another. They share their free variables. */
export function readTerms(
  system: System,
  content: Content,
  file: string,
  most: number = Infinity,
): Terms {
  const source = open(content, file, "a term");
  const expressions = parseAriTerms(source);
  if (expressions.length === 0)
    throw new InputError("there are only comments; expected a term", { file });
  const extra = expressions[most];
  if (extra) throw source.error(extra.at, "expected one term; an application is written (f x y)");
  // A file's variable declarations are for its rules. In a term, any undeclared name is new.
  const terms = elaborateTerms(source, { ...system, variables: new Map() }, expressions);
  return {
    terms,
    lines: expressions.map(({ at }) => source.lineAt(at)),
    warnings: source.warnings,
  };
}

export function readTerm(system: System, content: Content, file: string = "<term>"): Term {
  return readTerms(system, content, file, 1).terms[0]!;
}
