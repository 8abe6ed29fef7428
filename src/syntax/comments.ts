// Comments are blanked before a system is parsed, so that none can change what a line means.
import { beforeArrow, isWholeDeclaration, splitDeclaration, wordsIn } from "./plain-lines.js";
import { cleanComment, commentLines, type Source } from "./source.js";

export interface Comment {
  readonly at: number;
  readonly marker: string;
  readonly lines: readonly string[];
}

export interface Blanked {
  readonly source: Source;
  readonly comments: readonly Comment[];
}

/** White space, yet a line that holds it is not blank. */
const FILLER = "\v";
const BLANK_LINE = /\n[^\S\n\v]*(?=\n)/g;

export function blankLinesIn(gap: string): number {
  return gap.match(BLANK_LINE)?.length ?? 0;
}

type Span = readonly [start: number, end: number, marker: string];

function blank(source: Source, text: string, spans: Iterable<Span>): Blanked {
  const pieces: string[] = [];
  const comments: Comment[] = [];
  let done = 0;
  for (const [at, end, marker] of spans) {
    const whole = text.slice(at, end);
    const body = whole.slice(marker.length, marker === "/*" ? -2 : undefined);
    const lines = body.includes("\n") ? commentLines(body) : [cleanComment(body)];
    comments.push({ at, marker, lines });
    // A comment of several lines counts as one line end.
    const first = whole.indexOf("\n");
    const filled = FILLER.repeat(whole.length);
    pieces.push(text.slice(done, at));
    pieces.push(first < 0 ? filled : `${filled.slice(0, first)}\n${filled.slice(first + 1)}`);
    done = end;
  }
  return { source: source.seenAs(pieces.join("") + text.slice(done)), comments };
}

/** Word processors have line ends of their own. */
function withLineEnds({ text }: Source): string {
  return text.replace(/[\x85\u2028\u2029]/g, "\n");
}

/** Comments as many languages write them: ; % # // -- and the block. */
export function blankPlainComments(source: Source): Blanked {
  const text = withLineEnds(source);
  return blank(source, text, plainSpans(text));
}

export const MARKER: RegExp = /^(?:#+|%+|\/\/+|\/\*|--+(?!\S))/;

function* plainSpans(text: string): Generator<Span> {
  const declared = declaredNames(text);
  const next = /\|[^|\n]*\||;|(?<![^\s)\],.])(?:[#%]|\/[/*]|--+(?!\S))[^\s()[\],:;|]*/g;
  const lastCloser = text.lastIndexOf("*/");
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const { 0: word, index: at } = match;
    const marker = word === ";" ? word : MARKER.exec(word)?.[0];
    if (!marker || declared.has(word)) continue;
    if (marker === "/*" && lastCloser < at + 2) continue;
    const lineEnd = (text.indexOf("\n", at) + 1 || text.length + 1) - 1;
    if (marker !== "/*" && word !== marker) {
      const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
      if (isVariable(word, before, text.slice(at, lineEnd))) continue;
    }
    next.lastIndex = marker === "/*" ? text.indexOf("*/", at + 2) + 2 : lineEnd;
    yield [at, next.lastIndex, marker];
  }
}

/** A symbol may be called # or #add, and then that starts no comment. */
function declaredNames(text: string): Set<string> {
  const names = new Set<string>();
  for (const [line] of text.matchAll(/^[^\n;:]*:[^\n;]*/gm)) {
    const code = line.trim().replace(/(?<=:[^#%]*[^\s>→])\s+(?:[#%]|\/[/*]|--\s).*/, "");
    if (!isWholeDeclaration(code)) continue;
    for (const name of splitDeclaration(code)!.names) names.add(name);
  }
  return names;
}

/** Whether a word such as %X, with this text around it on its line, is a variable of a rule. */
function isVariable(word: string, before: string, after: string): boolean {
  if (before.trim() === "" || splitDeclaration(before.trim())) return false;
  const left = beforeArrow(before);
  return left === undefined ? beforeArrow(after) !== undefined : wordsIn(left).includes(word);
}

/** Cora has block comments alone, and they nest. */
export function blankNestedComments(source: Source): Blanked {
  const text = withLineEnds(source);
  const spans: Span[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(/\/\*|\*\//g)) {
    if (sign === "/*" && depth++ === 0) start = index;
    if (sign === "/*") continue;
    if (depth === 0) throw source.error(index, "this */ closes no comment");
    if (--depth === 0) spans.push([start, index + 2, "/*"]);
  }
  if (depth > 0) throw source.error(start, "this comment is never closed");
  return blank(source, text, spans);
}
