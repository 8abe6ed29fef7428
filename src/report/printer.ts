import type { PrintOptions } from "../term/print.js";
import type { Binder, Term } from "../term/term.js";

/** Writes a term in the notation that its reader asked for. JSON always has ARI. */
export type Printer = (term: Term, options?: PrintOptions) => string;

const BRIEF_NODES = 120;

/** A term for a message: cut short if it is long. */
export function briefly(print: Printer, term: Term, context?: readonly Binder[]): string {
  return print(term, { context, limit: BRIEF_NODES });
}
