// Users' names as Coq text that can do no harm.
import { freshName } from "../../support/text.js";

const MAX_LENGTH = 40;

const SPELLED: Readonly<Record<string, string>> = {
  "+": "plus",
  "*": "times",
  "/": "slash",
  "<": "less",
  ">": "greater",
  "=": "equal",
  "@": "at",
  "!": "bang",
  ".": "dot",
  ":": "colon",
};

/**
 * An identifier like the name. It ends in a prime, as no keyword does and nothing that an exported
 * file takes from the library, so it cannot change what a statement means.
 */
export function identifier(name: string, taken: (identifier: string) => boolean): string {
  const letters = name === "-" ? "minus" : name.replace(/\W/gu, (c) => SPELLED[c] ?? "_");
  const stem = letters.slice(0, MAX_LENGTH).replace(/^(?=\d|$)/, "_");
  return `${freshName(stem, (candidate) => taken(`${candidate}'`))}'`;
}

/** A comment with the name, unless the identifier tells it. Coq reads brackets and quotes in one. */
export function remark(name: string, identifier: string): string {
  if (identifier === `${name}'`) return "";
  const escaped = name.replace(/[^ -~]|["()\\]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
  return ` (* ${escaped} *)`;
}
