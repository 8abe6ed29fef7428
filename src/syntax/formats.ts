// Which format a text is in. Its content tells, and its name only the dialect.
import type { System } from "../system/system.js";
import { parseAri } from "./ari.js";
import { parseCops } from "./cops.js";
import { dialectOfName, type Dialect, type LineDialect } from "./dialects.js";
import { elaborateSystem } from "./elaborate.js";
import { readInAnyDialect, readInDialect } from "./line-dialects.js";
import { isRule, splitDeclaration } from "./plain-lines.js";
import type { Source } from "./source.js";
import type { Problem } from "./surface.js";
import { parseThf } from "./thf.js";
import { parseXml } from "./xml.js";

/** Not a declaration of a symbol such as < or <=. */
const XML = /^\s*<(?!\S*[ \t]+:|[^\w?!])/;
const COPS = /^\s*\(\s*(FUN|VAR|RULES|COMMENT)\b/;
const TPTP = /^(thf|tff|tcf|fof|cnf|tpi|include)\s*\(/;
/** A comment in any of the formats, but no declaration of a symbol such as #. */
const COMMENT = /\s*(?:;.*|\/\*[^]*?\*\/|(?:%|#|\/\/|--+(?!\S))(?![ \t]*:).*)/y;
/** A Cora file may be called .afs or .afsm, as Wanda's are. Wanda has no double colon. */
const CORAS = /^(?:(?:public|private)\s+)?[^\s:]+\s*::/;

function afterComments(text: string): string {
  let start = (COMMENT.lastIndex = 0);
  while (COMMENT.test(text)) start = COMMENT.lastIndex;
  return text.slice(start).trimStart();
}

export function systemIn(source: Source, dialect?: Dialect): System {
  const { text, file } = source;
  const isScope = dialect === "tptp" || dialect === "hrsterm";
  const ignoring = (system: System): System => {
    const warning = `${file}: this is ${system.format}, so the dialect ${dialect} does not apply`;
    return dialect ? { ...system, warnings: [warning, ...system.warnings] } : system;
  };
  const read = (format: string, problem: Problem): System => ({
    ...elaborateSystem(source, problem),
    format,
  });
  if (XML.test(text)) return ignoring(read("TPDB XML", parseXml(source)));
  if (COPS.test(text)) return ignoring(read("COPS HRS", parseCops(source)));
  const start = afterComments(text);
  if (TPTP.test(start))
    return isScope
      ? read("THF", parseThf(source, dialect))
      : ignoring(read("THF", parseThf(source)));
  const named = dialect && !isScope ? dialect : dialectOf(file, start);
  const line = /.*/.exec(start)![0];
  const hasLines = named || splitDeclaration(line) || isRule(line) || CORAS.test(line);
  if (!hasLines || start.startsWith("(")) return ignoring(read("ARI", parseAri(source)));
  const system = named ? readInDialect(source, named) : readInAnyDialect(source);
  return isScope ? ignoring(system) : system;
}

function dialectOf(file: string, start: string): LineDialect | undefined {
  const dialect = dialectOfName(file);
  return dialect?.startsWith("afs") && CORAS.test(start) ? "cora" : dialect;
}

/** Whether the start of a file looks like a system. Much else has lines with a colon. */
export function startsLikeSystem(text: string): boolean {
  if (XML.test(text)) return /<problem\b[^>]*>\s*<trs\b/.test(text);
  const start = afterComments(text);
  if (COPS.test(text) || /^(\(\s*format\s|thf\s*\()/.test(start)) return true;
  const lines = start.split("\n").map((line) => afterComments(line).replace(/;[^]*/, "").trim());
  const other = lines.findIndex((line) => line !== "" && !splitDeclaration(line));
  return other > 0 && isRule(lines[other]!);
}
