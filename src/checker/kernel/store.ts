// What one check remembers, and the work that it has left. Time and memory are paid for with
// input, so a small file cannot make the checker run long.
import type { Application, Atom, Lambda, Term, Type } from "./interface.js";
import { reject } from "./rejection.js";

/** Beyond these the verdict is UNSUPPORTED. docs/format.md explains them. */
export const LIMITS = Object.freeze({
  characters: 2 ** 28,
  nesting: 10_000,
  terms: 2 ** 24,
  baseWork: 8_000_000,
  workPerCharacter: 8,
});

/** The work for something that stays in memory. Looking at a term costs 1. */
export const ALLOCATION = 8;

/** The values of a function of a term and a depth. */
export type Results<R = Term> = Map<Term, R>[];

export class Store {
  work: number = LIMITS.baseWork;
  terms = 0;
  /** The types and terms made so far, by their parts. */
  readonly arrows = new Map<Type, Map<Type, Type>>();
  readonly variables = new Map<Type, Map<string | number, Atom>>();
  readonly lambdas = new Map<Type, Map<Term, Lambda>>();
  readonly applications = new Map<number, Application>();
  /** Results that are paid for already. */
  readonly substitutions = new Map<string, Results>();
  readonly counts = new Map<string, number>();
}

/** The store of the running check: the kernel's only global state. */
export let store: Store;

/** Runs a part of a check. Terms from different stores must never meet. */
export function using<T>(own: Store, run: () => T): T {
  const outer = store;
  store = own;
  try {
    return run();
  } finally {
    store = outer;
  }
}

export function earn(characters: number): void {
  store.work += LIMITS.workPerCharacter * characters;
}

export function spend(work: number): void {
  store.work -= work;
  if (store.work < 0) reject("work-limit");
}

/** Pays for a new term, and numbers it. */
export function nextId(): number {
  spend(ALLOCATION);
  if (store.terms === LIMITS.terms) reject("term-limit");
  return store.terms++;
}

export function keep<K, V>(table: Map<K, V>, key: K, value: V): V {
  table.set(key, value);
  return value;
}
