import { Engine, type Step } from "../rewrite/engine.js";
import { resultOf } from "../rewrite/step-set.js";
import type { Form } from "../certificate/layout.js";
import { certificateText } from "../certificate/writer.js";
import type { System } from "../system/system.js";
import type { Place } from "../term/position.js";
import { longNormal } from "../term/eta.js";
import { equal, type Term } from "../term/term.js";
import { accepted } from "../certificate/accepted.js";
import { Bridge } from "../search/sequence/bridge.js";
import { firstDifference } from "../search/sequence/difference.js";

export interface SequenceOptions {
  /** The most steps between two neighbours; 1 by default. */
  readonly gap?: number;
  /** Bounds the search between two neighbours. */
  readonly maxMatchers?: number;
  /** Takes the HRS reading of a system that is not well-behaved. */
  readonly semantics?: "hrs";
  /** The form of the certificate; "json" by default. */
  readonly form?: Form;
}

export interface CertifiedSequence {
  readonly status: "CERTIFIED";
  /** The steps from each term to the next. There are none where only β or η happens. */
  readonly links: readonly (readonly Step[])[];
  readonly certificate: string;
}

/** The first term that does not lead to the next, or of which a capped search could not tell. */
export interface BrokenSequence {
  readonly status: "REJECTED" | "UNSUPPORTED";
  /** Step n is from term n to term n + 1, counted from 1. */
  readonly step: number;
  readonly source: Term;
  readonly target: Term;
  /** The way to the true reduct most like the target; empty if the source is a normal form. */
  readonly nearest: readonly Step[];
  /** That reduct, and the first subterms in which it and the target differ. */
  readonly miss?: { readonly reduct: Term; readonly expected: Place; readonly found: Place };
  /** A larger gap with which the step is right, if a brief search shows one. */
  readonly sufficientGap?: number;
}

export type Sequence = CertifiedSequence | BrokenSequence;

export const MATCHERS_PER_GAP = 100_000;
/** The brief search that tells a skipped step from a false one. */
const HINT = { extraSteps: 8, maxMatchers: 2000 };

/** Rebuilds the steps between two or more terms of one type, and has the checker verify them. */
export function certify(
  system: System,
  written: readonly Term[],
  { gap = 1, maxMatchers = MATCHERS_PER_GAP, semantics, form = "json" }: SequenceOptions = {},
): Sequence {
  const engine = semantics ? Engine.ofReading(system) : Engine.asWritten(system);
  const terms = written.map((s) => longNormal(s));
  const standsStill = terms.every((s) => equal(terms[0]!, s));
  const links: (readonly Step[])[] = [];
  for (let step = 1; step < terms.length; step++) {
    const [source, target] = [terms[step - 1]!, terms[step]!];
    // Papers and union-beta engines show β as a step. It vanishes, as long as another step remains.
    if (!standsStill && equal(source, target) && !equal(written[step - 1]!, written[step]!)) {
      links.push([]);
      continue;
    }
    const { outcome, steps } = new Bridge(engine, source, target, gap, maxMatchers).cross();
    if (outcome === "reached") {
      links.push(steps);
      continue;
    }
    const broken = { step, source, target, nearest: steps, miss: missOf(steps, target) };
    if (outcome === "cut short") return { status: "UNSUPPORTED", ...broken };
    return { status: "REJECTED", ...broken, sufficientGap: widerGap(engine, source, target, gap) };
  }
  const text = certificateText(engine, { command: "certify", gap }, form, (writer) =>
    writer.derivation(terms[0]!, links.flat()),
  );
  return { status: "CERTIFIED", links, certificate: accepted(text) };
}

function missOf(nearest: readonly Step[], target: Term): BrokenSequence["miss"] {
  const last = nearest.at(-1);
  if (!last) return undefined;
  const reduct = resultOf(last);
  const [expected, found] = firstDifference(reduct, target);
  return { reduct, expected, found };
}

function widerGap(engine: Engine, source: Term, target: Term, gap: number): number | undefined {
  const bridge = new Bridge(engine, source, target, gap + HINT.extraSteps, HINT.maxMatchers);
  const { outcome, steps } = bridge.cross();
  return outcome === "reached" ? steps.length : undefined;
}
