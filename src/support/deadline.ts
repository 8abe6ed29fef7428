import { runInNewContext } from "node:vm";
import { count } from "./text.js";

export const TIMED_OUT = Symbol("timed out");

export function tookOver(seconds: number): string {
  return `it took over ${count(seconds, "second")}; --timeout sets that limit`;
}

/** A moment after which work is stopped, wherever it is. */
export class Deadline {
  private readonly end: number;

  /** With Infinity there is none. */
  constructor(seconds: number) {
    this.end = performance.now() + 1000 * seconds;
  }

  /** A single β-normalisation can outlast any limit, so asking the clock in between would not do. */
  run<T>(work: () => T): T | typeof TIMED_OUT {
    if (this.end === Infinity) return work();
    const timeout = Math.min(Math.ceil(this.end - performance.now()), 2 ** 31 - 1);
    if (timeout <= 0) return TIMED_OUT;
    try {
      return runInNewContext("work()", { work }, { timeout, displayErrors: false }) as T;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return TIMED_OUT;
      throw error;
    }
  }
}
