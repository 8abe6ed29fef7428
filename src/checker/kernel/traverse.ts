// Walks over terms. A term is a graph whose tree may be exponential, so no walk unfolds it.
import { reject } from "./rejection.js";
import type { Atom, Term } from "./term.js";
import { keep } from "./type.js";
import { ALLOCATION, spend } from "./work.js";

/** A function of a subterm and of the number of binders passed on the way to it. */
export type Visit<R = Term> = (t: Term, depth: number) => R;

/** The values of such a function, by depth. */
export type Results<R = Term> = Map<Term, R>[];

/** Most walks end after fewer visits than this, and are quicker without a table. */
const SHORT_WALK = 100;

/**
 * Makes `visit` compute each result once, provided that it recurs through what is returned.
 * `earlier` may give the results of earlier walks with the same function.
 */
export function memoised<R>(visit: Visit<R>, earlier?: () => Results<R>): Visit<R> {
  let visits = 0;
  let results: Results<R> | undefined;
  return (t, depth) => {
    spend(1);
    if (++visits < SHORT_WALK) return visit(t, depth);
    results ??= earlier?.() ?? [];
    const table = (results[depth] ??= new Map<Term, R>());
    const known = table.get(t);
    if (known !== undefined) return known;
    spend(ALLOCATION);
    return keep(table, t, visit(t, depth));
  };
}

/** The subterms `x s1 … sn` of these terms in which x is a free variable, with all of its si. */
export function occurrences(...terms: Term[]): { x: Atom; args: readonly Term[] }[] {
  const found = [];
  const subterms = new Set(terms);
  for (const { head, args, ground } of subterms) {
    if (ground) continue;
    spend(ALLOCATION + args.length);
    if (head.kind === "free") found.push({ x: head, args });
    if (head.kind === "lambda") subterms.add(head.body);
    for (const arg of args) subterms.add(arg);
  }
  return found;
}

/** fv of these terms, by name. A name may have only one type. */
export function freeVariables(...terms: Term[]): Map<string, Atom> {
  const variables = new Map<string, Atom>();
  for (const { x } of occurrences(...terms)) {
    if ((variables.get(x.name) ?? x) !== x) reject("variable-type", { variable: x.name });
    variables.set(x.name, x);
  }
  return variables;
}
