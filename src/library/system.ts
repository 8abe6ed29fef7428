// How systems and terms cross into the library, and out of it.
import { isStackOverflow, UnsupportedError } from "../support/errors.js";
import { MAX_TREE_SIZE } from "../support/limits.js";
import { lossesInAri } from "../syntax/losses.js";
import * as reading from "../syntax/read.js";
import { printSystem } from "../syntax/write.js";
import type { System as Rules } from "../system/system.js";
import type { Term } from "../term/term.js";

/** A rewrite system. Only `readSystem` and `transform` make one. */
export interface System {
  /** The system in strict ARI, as `check` wants it. */
  readonly ari: string;
  readonly warnings: readonly string[];
  /** Where `ari` says less than the system, or other tools may refuse it. */
  readonly ariWarnings: readonly string[];
}

/** Reads a plain system, ARI, AFSM, COPS, THF or TPDB XML. `file` is the name that messages use. */
export function readSystem(content: string | Uint8Array, file?: string): System {
  return withinStack(() => wrap(reading.readSystem(content, file)));
}

const behind = new WeakMap<System, Rules>();

export function wrap(rules: Rules): System {
  const system = {
    ari: printSystem(rules),
    warnings: rules.warnings,
    ariWarnings: lossesInAri(rules),
  };
  behind.set(system, rules);
  return system;
}

export function using<T>(system: System, work: (rules: Rules) => T): T {
  const rules = behind.get(system);
  if (!rules) throw new TypeError("expected a system from readSystem or transform");
  return withinStack(() => work(rules));
}

export function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new UnsupportedError(
      "a term is too deep for this thread; use a Worker with a larger stackSizeMb",
    );
  }
}

/** A result is given whole or not at all. */
export function whole(s: Term): Term {
  if (s.size > MAX_TREE_SIZE) throw new UnsupportedError("the result is too large to write out");
  return s;
}
