// Which format a text is in. Its content tells, not the name of its file.
import { parseAri } from "./ari.js";
import { parseCops } from "./cops.js";
import { isDeclaration, isRule, parsePlainSystem } from "./plain-system.js";
import type { Source } from "./source.js";
import type { Problem } from "./surface.js";
import { parseThf } from "./thf.js";
import { parseXml } from "./xml.js";

/** In a folder, a file with such an extension is a system, whatever it holds. */
export const SYSTEM_EXTENSIONS: readonly string[] = [
  "ari",
  "trs",
  "hrs",
  "xml",
  "afsm",
  "p",
  "thf",
];

/** Not a declaration of a symbol such as < or <=. */
const XML = /^\s*<(?!\S*[ \t]+:|[^\w?!])/;
const COPS = /^\s*\(\s*(FUN|VAR|RULES|COMMENT)\b/;
const TPTP = /^(thf|tff|tcf|fof|cnf|tpi|include)\s*\(/;
/** A comment in any of the formats, but no declaration of a symbol such as #. */
const COMMENT = /\s*(?:;[^\n]*|\/\*[^]*?\*\/|(?:%|#|\/\/)(?![ \t]*:)[^\n]*)/y;

function afterComments(text: string): string {
  let start = (COMMENT.lastIndex = 0);
  while (COMMENT.test(text)) start = COMMENT.lastIndex;
  return text.slice(start).trimStart();
}

export function parseSystem(source: Source): Problem {
  if (XML.test(source.text)) return parseXml(source);
  if (COPS.test(source.text)) return parseCops(source);
  const start = afterComments(source.text);
  if (TPTP.test(start)) return parseThf(source);
  const line = source.restOfLine(source.text.length - start.length);
  if (isDeclaration(line) || (isRule(line) && !start.startsWith("(")))
    return parsePlainSystem(source);
  return parseAri(source);
}

/** Whether the start of a file looks like a system. Much else has lines with a colon. */
export function startsLikeSystem(text: string): boolean {
  if (XML.test(text)) return /<problem\b[^>]*>\s*<trs\b/.test(text);
  const start = afterComments(text);
  if (COPS.test(text) || /^(\(\s*format\s|thf\s*\()/.test(start)) return true;
  const lines = start.split("\n").map((line) => line.replace(/;[^]*/, "").trim());
  const other = lines.findIndex((line) => line !== "" && !isDeclaration(line));
  return other > 0 && isRule(lines[other]!);
}
