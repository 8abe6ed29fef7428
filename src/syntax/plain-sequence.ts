// A text that holds terms in plain notation: one term, or a sequence.
import { PlainParser } from "./plain-term.js";
import type { Source } from "./source.js";
import type { Expression } from "./surface.js";

/** One term, on any number of lines. */
export function parsePlainTerm(source: Source): Expression[] {
  const parser = new PlainParser(source);
  if (parser.is("")) return [];
  const term = parser.term(() => false);
  if (!parser.is("")) throw parser.unexpected("the end of the term");
  return [term];
}

/** Terms that each start a line or follow an arrow. */
export function parsePlainTerms(source: Source): Expression[] {
  const parser = new PlainParser(source);
  const terms: Expression[] = [];
  while (!parser.is("")) {
    if (terms.length > 0 && !parser.acceptArrow() && !parser.startsLine())
      throw parser.unexpected("the end of the term");
    terms.push(parser.term(() => parser.startsLine()));
  }
  return terms;
}
