// Terms in either notation. Text that is valid ARI keeps its meaning.
import { InputError } from "../support/errors.js";
import type { System } from "../system/system.js";
import type { Term } from "../term/term.js";
import { bareWords, parseAriTerms } from "./ari.js";
import { parsePlainTerm, parsePlainTerms } from "./plain-sequence.js";
import { attempt, type Source } from "./source.js";
import { ARI_SPELLING, PLAIN_SPELLING, type Spelling } from "./spelling.js";
import type { Expression } from "./surface.js";
import { Elaborator } from "./typing.js";

export interface Terms {
  readonly terms: Term[];
  /** The line on which each term starts. */
  readonly lines: number[];
  readonly warnings: readonly string[];
}

/** Strict ARI has none of these outside bars and comments. */
const PLAIN_SIGN = /[λ\\,:[\]⟨…⇒→⟹⟶\u{1D400}-\u{1D7CB}ℎ]/u;

export function termsIn(source: Source, system: System, most: number): Terms {
  const elaborate = (expressions: Expression[], spelling: Spelling): Terms => {
    if (expressions.length === 0)
      throw new InputError("there are only comments; expected a term", { file: source.file });
    const extra = expressions[most];
    if (extra) throw source.error(extra.at, "expected one term, but another starts here");
    // A file's variable declarations are for its rules. In a term, any undeclared name is new.
    const signature = { ...system, variables: new Map() };
    return {
      terms: new Elaborator(source, signature, spelling).terms(expressions),
      lines: expressions.map(({ at }) => source.lineAt(at)),
      warnings: source.warnings,
    };
  };
  const asPlain = (): Terms =>
    elaborate((most === 1 ? parsePlainTerm : parsePlainTerms)(source), PLAIN_SPELLING);
  const signed = wordsWithSigns(source);
  if (!signed.every((word) => isDeclared(word, system))) return asPlain();

  const ari = attempt(source, () => parseAriTerms(source));
  const asAri = (): Terms => {
    if (ari instanceof InputError) throw ari;
    return elaborate(ari, ARI_SPELLING);
  };
  const isApplied = !(ari instanceof InputError) && looksApplied(source, ari, system);
  // Even if : is a symbol, (x : a) gives x a type.
  const plainFirst = isApplied || signed.some((word) => word.length === 1);
  const errors = new Map<() => Terms, InputError>();
  for (const reading of plainFirst ? [asPlain, asAri] : [asAri, asPlain]) {
    const result = attempt(source, reading);
    if (!(result instanceof InputError)) return result;
    errors.set(reading, result);
  }
  throw errors.get(isApplied || looksPlain(source, ari, most) ? asPlain : asAri)!;
}

/** The words such as λx.x, which the ARI reader would take for names. */
function wordsWithSigns(source: Source): string[] {
  const words = new Set<string>();
  if (PLAIN_SIGN.test(source.text))
    for (const word of bareWords(source)) if (PLAIN_SIGN.test(word)) words.add(word);
  return [...words];
}

function isDeclared(word: string, { symbols, sorts }: System): boolean {
  return (symbols.has(word) || sorts.includes(word)) && !/^(λ|\/?\\).+[.,:]/.test(word);
}

/** Of a text that is wrong in both notations: whether plain notation says better what is wrong. */
function looksPlain(source: Source, ari: Expression[] | InputError, most: number): boolean {
  if (ari instanceof InputError) {
    const [first] = bareWords(source);
    return first !== "(" && !/\(\s*lambda\b/.test(source.text);
  }
  const [first, second] = ari;
  if (most > 1 || !first || !second) return false;
  return first.kind === "name" || source.lineAt(first.at) === source.lineAt(second.at);
}

/**
 * Whether a line has f x or the like. To ARI these are two terms, but no rewrite sequence goes from
 * a variable, or from a symbol to a term that could be its argument.
 */
function looksApplied(source: Source, terms: readonly Expression[], { symbols }: System): boolean {
  return terms.some((term, i) => {
    const next = terms[i + 1];
    if (term.kind !== "name" || !next || symbols.get(term.name)?.type.isSort) return false;
    return source.lineAt(term.at) === source.lineAt(next.at);
  });
}
