// How systems and terms cross into the library, and out of it.
import { translationOf } from "../jobs/translate.js";
import { isStackOverflow, UnsupportedError } from "../support/errors.js";
import { MAX_TREE_SIZE } from "../support/limits.js";
import { lossesInAri, lossesInPlain } from "../syntax/losses.js";
import * as reading from "../syntax/read.js";
import { printPlainSystem } from "../syntax/write-plain.js";
import type { System as Rules } from "../system/system.js";
import type { Term } from "../term/term.js";
import { demandValues, oneOf } from "./options.js";

/** A rewrite system. Only `readSystem` and `transform` make one. */
export interface System {
  /** The system in strict ARI, as `check` wants it. */
  readonly ari: string;
  readonly warnings: readonly string[];
  /** Where `ari` says less than the system, or other tools may refuse it. */
  readonly ariWarnings: readonly string[];
  /** The system in plain notation. */
  readonly plain: string;
  /** Where `plain` says less than the system. */
  readonly plainWarnings: readonly string[];
  /** The format that it was read in. A verdict against it says that it rests on that reading. */
  readonly translatedFrom?: string;
  /** In its format, F x on the left matches only an application. */
  readonly plainMatching?: boolean;
}

export interface ReadOptions {
  /** By default, that of the file's name. */
  readonly dialect?: reading.Dialect;
}

/** Reads any input format. `file` is the name that messages use, and may tell the dialect. */
export function readSystem(
  content: string | Uint8Array,
  file?: string,
  options?: ReadOptions,
): System {
  // texts.map(readSystem) passes an index and an array.
  const { dialect } = Object(options) as ReadOptions;
  demandValues({ dialect }, { dialect: oneOf(reading.DIALECTS) });
  return withinStack(() => wrap(reading.readSystem(content, file, dialect)));
}

const behind = new WeakMap<System, Rules>();

export function wrap(rules: Rules): System {
  const system = {
    ...translationOf(rules),
    ariWarnings: lossesInAri(rules),
    get plain(): string {
      return withinStack(() => printPlainSystem(rules));
    },
    get plainWarnings(): string[] {
      return withinStack(() => lossesInPlain(rules));
    },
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
