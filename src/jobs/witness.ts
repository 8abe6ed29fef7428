import { Engine } from "../rewrite/engine.js";
import type { Form } from "../certificate/layout.js";
import { certificateText } from "../certificate/writer.js";
import { check } from "../checker/index.js";
import { UnsupportedError } from "../support/errors.js";
import type { System } from "../system/system.js";
import { firstOf, type Violation } from "../system/violation.js";
import { wellBehavedViolation } from "../system/well-behaved.js";
import { longNormal } from "../term/eta.js";
import type { Term } from "../term/term.js";
import { Deadline, TIMED_OUT } from "../support/deadline.js";
import { replay, type Loop } from "../search/loop/replay.js";
import { loopingChains } from "../search/loop/search.js";

export const DEFAULT_TIMEOUT = 10;

export interface LoopOptions {
  /** In seconds. */
  readonly timeout?: number;
  /** Looks only at the terms that instances of this one lead to. */
  readonly start?: Term;
  /** The form of the certificate; "json" by default. */
  readonly form?: Form;
}

export interface CertifiedLoop extends Loop {
  /** The text that the checker accepted. */
  readonly certificate: string;
  /** Whether the system had to be made well-behaved. Then the loop says nothing of union-beta. */
  readonly transformed: boolean;
}

/** Why a search has no loop to show. None of these implies that the system terminates. */
export type Miss =
  | { readonly kind: "unsupported"; readonly error: UnsupportedError }
  | { readonly kind: "timed out"; readonly timeout: number }
  | { readonly kind: "exhausted" };

/** Why Corollary 20 does not link a file's two semantics. */
export type Gap =
  | { readonly kind: "plain matching" }
  | { readonly kind: "not well-behaved"; readonly violation: Violation };

export type Finding =
  | { readonly loop: CertifiedLoop; readonly miss?: undefined }
  | { readonly loop?: undefined; readonly miss: Miss };

/** Where there is a gap, a loop is one of the HRS alone. */
export type Witness = Finding & { readonly gap?: Gap };

export function witness(system: System, options?: LoopOptions): Witness {
  return { ...searchForLoop(system, options), gap: gapOf(system) };
}

function gapOf(system: System): Gap | undefined {
  if (system.plainMatching) return { kind: "plain matching" };
  const violation = firstOf(system.rules, wellBehavedViolation);
  return violation && { kind: "not well-behaved", violation };
}

/** A loop s →+ C[sσ] of the system's HRS reading that the checker accepts, if one is found. */
export function findLoop(system: System, options?: LoopOptions): CertifiedLoop | undefined {
  return searchForLoop(system, options).loop;
}

export function searchForLoop(system: System, options: LoopOptions = {}): Finding {
  const { timeout = DEFAULT_TIMEOUT, start, form = "json" } = options;
  const deadline = new Deadline(timeout);
  const engine = unlessUnsupported(() => Engine.ofReading(system));
  if (engine instanceof UnsupportedError) return { miss: { kind: "unsupported", error: engine } };
  const loops = loopsOf(engine, start);
  for (;;) {
    const next = deadline.run(() => loops.next());
    if (next === TIMED_OUT) return { miss: { kind: "timed out", timeout } };
    if (next.done) return { miss: { kind: "exhausted" } };
    const loop = next.value;
    const certificate = certificateText(engine, { command: "witness" }, form, (writer) =>
      writer.derivation(loop.source, loop.steps, loop),
    );
    if (check(certificate, { answer: "NO" }).status === "CERTIFIED")
      return { loop: { ...loop, certificate, transformed: engine.transformation !== undefined } };
  }
}

/** The loops that the search proposes, before the checker has seen them. */
export function* loopsOf(engine: Engine, start?: Term): Generator<Loop> {
  for (const chain of loopingChains(engine.hrs.rules, start && longNormal(start))) {
    const loop = unlessUnsupported(() => replay(engine, chain));
    if (loop && !(loop instanceof UnsupportedError)) yield loop;
  }
}

function unlessUnsupported<T>(work: () => T): T | UnsupportedError {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnsupportedError) return error;
    throw error;
  }
}
