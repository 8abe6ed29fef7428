// Terms in either notation. Text that is valid ARI keeps its meaning.
import { InputError } from "../support/errors.js";
import type { System } from "../system/system.js";
import type { Term } from "../term/term.js";
import { bareWords, parseAriTerms } from "./ari.js";
import { parsePlainTerm, parsePlainTerms } from "./plain-term.js";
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
const PLAIN_SIGN = /[λ\\,:[\]⟨…⇒→⟹⟶]/;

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
  if (hasPlainSigns(source, system)) return asPlain();

  const ari = attempt(source, () => parseAriTerms(source));
  const asAri = (): Terms => {
    if (ari instanceof InputError) throw ari;
    return elaborate(ari, ARI_SPELLING);
  };
  if (ari instanceof InputError) {
    const plain = attempt(source, asPlain);
    return plain instanceof InputError ? asAri() : plain;
  }
  // The first reading that succeeds counts. If neither does, the first knows better what is wrong.
  const [first, second] = looksApplied(source, ari, system) ? [asPlain, asAri] : [asAri, asPlain];
  const preferred = attempt(source, first);
  if (!(preferred instanceof InputError)) return preferred;
  const other = attempt(source, second);
  if (other instanceof InputError) throw preferred;
  return other;
}

/** The ARI reader would take λx.x for a name. Such a word is one only if it is declared. */
function hasPlainSigns(source: Source, { symbols, sorts }: System): boolean {
  if (!PLAIN_SIGN.test(source.text)) return false;
  const known = new Set([...symbols.keys(), ...sorts]);
  for (const word of bareWords(source))
    if (PLAIN_SIGN.test(word) && (!known.has(word) || /^(λ|\/?\\).+[.,:]/.test(word))) return true;
  return false;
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
