import { accepted } from "../certificate/accepted.js";
import type { Form } from "../certificate/layout.js";
import { bothSemantics, unionBetaAlone, type Claims } from "../certificate/claims.js";
import { certificateText } from "../certificate/writer.js";
import { Engine } from "../rewrite/engine.js";
import type { Semantics } from "../rewrite/one-semantics.js";
import { resultOf, type BareStep } from "../rewrite/step-set.js";
import type { Strategy } from "../rewrite/strategy.js";
import { Bridge } from "../search/sequence/bridge.js";
import { squares, unionBeta, type Relation } from "../search/sequence/relation.js";
import type { Crossing } from "../search/sequence/route.js";
import { redexFor, walk } from "../search/sequence/walk.js";
import type { System } from "../system/system.js";
import { longNormal } from "../term/eta.js";
import { equal, type Term } from "../term/term.js";

export interface SequenceOptions {
  /** The most steps between two neighbours; 1 by default. */
  readonly gap?: number;
  /** Bounds the search between two neighbours. */
  readonly maxMatchers?: number;
  /** One relation alone: the HRS reading of any system, or R ∪ β with nothing normalised. */
  readonly semantics?: Semantics;
  /** Demands that the last term is a normal form. */
  readonly normal?: boolean;
  /** Demands that each step is at the redex that the strategy takes. Any rule may fire there. */
  readonly strategy?: Strategy;
  /** The form of the certificate; "json" by default. */
  readonly form?: Form;
}

export interface CertifiedSequence {
  readonly status: "CERTIFIED";
  /** The steps from each term to the next. There are none where only β or η happens in an HRS. */
  readonly links: readonly (readonly BareStep[])[];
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
  readonly nearest: readonly BareStep[];
  /** That reduct. */
  readonly reduct?: Term;
  /** A larger gap with which the step is right, if a brief search shows one. */
  readonly sufficientGap?: number;
  /** The way to the target, if there is one that does not follow the strategy. */
  readonly offStrategy?: readonly BareStep[];
}

/** Every step is right, but the last term is not the normal form that it should be. */
export interface UnfinishedSequence {
  readonly status: "REJECTED";
  readonly terms: number;
  readonly next: BareStep;
}

export type Sequence = CertifiedSequence | BrokenSequence | UnfinishedSequence;

export const MATCHERS_PER_GAP = 100_000;
/** The brief search that tells a skipped step from a false one. */
const HINT = { extraSteps: 8, maxMatchers: 2000 };

/** How the terms of a sequence are read, joined and certified. */
interface Reading<S extends BareStep> {
  readonly terms: readonly Term[];
  readonly relation: Relation<S>;
  readonly claims: Claims<S>;
  /** A search for any steps that is better than `walk`. */
  readonly bridge?: (source: Term, target: Term, gap: number, maxMatchers: number) => Crossing<S>;
}

/** Rebuilds the steps between terms of one type, and has the checker verify them. */
export function certify(
  system: System,
  written: readonly Term[],
  options: SequenceOptions = {},
): Sequence {
  if (options.semantics === "stmrs") {
    const reading = { terms: written, relation: unionBeta(system), claims: unionBetaAlone(system) };
    return join(reading, written, options);
  }
  const engine = options.semantics ? Engine.ofReading(system) : Engine.asWritten(system);
  return join(
    {
      terms: written.map((s) => longNormal(s)),
      relation: squares(engine),
      claims: bothSemantics(engine),
      bridge: (...request) => new Bridge(engine, ...request).cross(),
    },
    written,
    options,
  );
}

function join<S extends BareStep>(
  { terms, relation, claims, bridge }: Reading<S>,
  written: readonly Term[],
  { gap = 1, maxMatchers = MATCHERS_PER_GAP, normal, strategy, form = "json" }: SequenceOptions,
): Sequence {
  const standsStill = terms.every((s) => equal(terms[0]!, s));
  const links: (readonly S[])[] = [];
  for (let step = 1; step < terms.length; step++) {
    const [source, target] = [terms[step - 1]!, terms[step]!];
    // Papers and union-beta engines show β as a step. It vanishes, as long as a claim remains.
    const vanishes = equal(source, target) && !equal(written[step - 1]!, written[step]!);
    if (vanishes && (normal || !standsStill)) {
      links.push([]);
      continue;
    }
    const cross = (how: Strategy = "random", most = gap, work = maxMatchers): Crossing<S> =>
      how === "random" && bridge
        ? bridge(source, target, most, work)
        : walk(relation, how, [source, target], most, work);
    const { outcome, steps } = cross(strategy);
    if (outcome === "reached") {
      links.push(steps);
      continue;
    }
    const last = steps.at(-1);
    const broken = { step, source, target, nearest: steps, reduct: last && resultOf(last) };
    if (outcome === "cut short") return { status: "UNSUPPORTED", ...broken };
    const wider = reached(cross(strategy, gap + HINT.extraSteps, HINT.maxMatchers));
    const offStrategy = strategy && strategy !== "random" ? reached(cross()) : undefined;
    return { status: "REJECTED", ...broken, sufficientGap: wider?.length, offStrategy };
  }
  const redex = normal ? redexFor("outermost", relation, terms.at(-1)!) : undefined;
  const [next] = redex ? relation.stepsAt(redex) : [];
  if (next) return { status: "REJECTED", terms: terms.length, next };
  const origin = { command: "certify", gap, ...(strategy && { strategy }) };
  const text = certificateText(claims.subject, origin, form, (writer) => {
    if (normal) claims.normalisation(writer, terms[0]!, links.flat());
    else claims.derivation(writer, terms[0]!, links.flat());
  });
  return { status: "CERTIFIED", links, certificate: accepted(text) };
}

function reached<S>({ outcome, steps }: Crossing<S>): readonly S[] | undefined {
  return outcome === "reached" ? steps : undefined;
}
