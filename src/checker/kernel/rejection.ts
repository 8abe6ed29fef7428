// How the kernel says no. It never says yes: a claim holds when its function returns.
import type { Condition } from "../conditions.js";
import type { Term, Type } from "./interface.js";

/** Labelled values for the report. A string is a name from the input, and is escaped there. */
export type Evidence = Record<string, Value>;
export type Value = Term | Type | string | number;

export class Rejection extends Error {
  constructor(
    readonly condition: Condition,
    public evidence: Evidence = {},
  ) {
    super(condition);
  }
}

export function reject(condition: Condition, evidence?: Evidence): never {
  throw new Rejection(condition, evidence);
}

/** Terms and types are shared, so equality up to α is identity. */
export function same<T extends Value>(id: Condition, expected: T, found: T, name?: string): void {
  if (expected === found) return;
  reject(id, name === undefined ? { expected, found } : { variable: name, expected, found });
}

/** Runs a check, and adds to its rejection what it was about. */
export function about<T>(subject: Evidence, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof Rejection) error.evidence = { ...subject, ...error.evidence };
    throw error;
  }
}
