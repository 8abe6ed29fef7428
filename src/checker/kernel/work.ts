// Time and memory are paid for with input, so a small file cannot make the checker run long.
import { reject } from "./rejection.js";
import type { Results } from "./traverse.js";
import { keep } from "./type.js";

export const BASE_WORK = 8_000_000;
export const WORK_PER_CHARACTER = 8;
export const MAX_TERMS = 2 ** 24;

/** The work for something that stays in memory. Looking at a term costs 1. */
export const ALLOCATION = 8;

type Meter = { work: number; terms: number; results: Map<string, Results> };
const newMeter = (): Meter => ({ work: BASE_WORK, terms: 0, results: new Map() });

/** The kernel's only global state. */
let meter = newMeter();

/** Runs one check on a meter of its own. */
export function metered<T>(run: () => T): T {
  const outer = meter;
  meter = newMeter();
  try {
    return run();
  } finally {
    meter = outer;
  }
}

export function earn(characters: number): void {
  meter.work += WORK_PER_CHARACTER * characters;
}

export function spend(work: number): void {
  meter.work -= work;
  if (meter.work < 0) reject("work-limit");
}

/** Pays for a new term, and numbers it. */
export function nextId(): number {
  spend(ALLOCATION);
  if (meter.terms === MAX_TERMS) reject("term-limit");
  return meter.terms++;
}

/** What this check has already paid for, of the walk with this name. */
export function results(name: string): Results {
  return meter.results.get(name) ?? keep(meter.results, name, []);
}
