// A witness against termination or confluence. No search is trusted: the checker sees each first.
import { match } from "ts-pattern";
import type { Form } from "../certificate/layout.js";
import { certificateText, type CertificateWriter, type Subject } from "../certificate/writer.js";
import { check } from "../checker/index.js";
import { Engine } from "../rewrite/engine.js";
import type { LoopInstance } from "../rewrite/loop.js";
import type { SemanticsName } from "../rewrite/one-semantics.js";
import type { BareStep } from "../rewrite/step-set.js";
import { followedUp, nextFinding, withHeadStart, type Search } from "../search/effort.js";
import { hrsLoops } from "../search/loop/hrs.js";
import { unionBetaLoops } from "../search/loop/union-beta.js";
import type { Peak } from "../search/peak/normal-forms.js";
import { hrsPeaks, unionBetaPeaks } from "../search/peak/search.js";
import { UnionBeta } from "../search/plain-moves.js";
import { Budget } from "../support/budget.js";
import { Deadline, TIMED_OUT } from "../support/deadline.js";
import { UnsupportedError } from "../support/errors.js";
import type { System } from "../system/system.js";
import type { Term } from "../term/term.js";
import { linkOf, type Link } from "./link.js";

export const DEFAULT_TIMEOUT = 10;

export const PROPERTIES = ["termination", "confluence"] as const;
export type Property = (typeof PROPERTIES)[number];

/** The names that answers use. */
export type Semantics = Exclude<SemanticsName, "stmrs">;

export function semanticsOf(name: SemanticsName): Semantics {
  return name === "stmrs" ? "union-beta" : name;
}

export interface Limits {
  /** In seconds. */
  readonly timeout?: number;
  /** In nodes of the terms that the search makes. Unlike time, it is the same on every machine. */
  readonly maxWork?: number;
}

export interface WitnessOptions extends Limits {
  readonly property?: Property;
  readonly semantics?: SemanticsName;
  /** Looks only at the terms that instances of this one lead to. */
  readonly start?: Term;
  /** Looks there first, and then everywhere. */
  readonly hint?: Term;
  /** The form of the certificate; "json" by default. */
  readonly form?: Form;
}

/** s →+ C[sσ] */
export interface FoundLoop extends LoopInstance {
  readonly source: Term;
  readonly steps: readonly BareStep[];
}

/** A loop or a peak, and what its certificate shows. */
export type Evidence = (
  | { readonly loop: FoundLoop; readonly peak?: undefined }
  | { readonly loop?: undefined; readonly peak: Peak<BareStep> }
) & {
  /** The relation of the steps above. */
  readonly relation: Semantics;
  /** The semantics in which the property fails. */
  readonly refutes: readonly Semantics[];
  /** Whether the steps are those of a well-behaved system that was made from this one. */
  readonly transformed: boolean;
  /** The text that the checker accepted. */
  readonly certificate: string;
};

/** Why a search has nothing to show. None of these implies that the property holds. */
export type Miss =
  | { readonly kind: "unsupported"; readonly error: UnsupportedError }
  | { readonly kind: "timed out"; readonly timeout: number }
  | { readonly kind: "out of work"; readonly maxWork: number }
  | { readonly kind: "exhausted" };

type Finding =
  | { readonly evidence: Evidence; readonly miss?: undefined }
  | { readonly evidence?: undefined; readonly miss: Miss };

export type Witness = Finding & {
  readonly property: Property;
  readonly semantics: Semantics;
  readonly link: Link;
};

const HINT_HEAD_START = 300_000;

export function witness(system: System, options: WitnessOptions = {}): Witness {
  const { property = "termination", start, hint, form = "json" } = options;
  const semantics = semanticsOf(options.semantics ?? "hrs");
  const from = (term?: Term): Search<Evidence> =>
    match([property, semantics])
      .with(["termination", "hrs"], () => hrsLoopEvidence(system, term, form))
      .with(["termination", "union-beta"], () => unionBetaLoopEvidence(system, term, form))
      .with(["confluence", "hrs"], () => hrsPeakEvidence(system, term, form))
      .with(["confluence", "union-beta"], () => unionBetaPeakEvidence(system, term, form))
      .exhaustive();
  const search = hint ? withHeadStart(HINT_HEAD_START, from(hint), from(start)) : from(start);
  return { ...firstAccepted(search, property, options), property, semantics, link: linkOf(system) };
}

function firstAccepted(search: Search<Evidence>, property: Property, limits: Limits): Finding {
  const { timeout = DEFAULT_TIMEOUT, maxWork = Infinity } = limits;
  const [deadline, budget] = [new Deadline(timeout), new Budget(maxWork)];
  try {
    for (;;) {
      const evidence = deadline.run(() => nextFinding(search, budget));
      if (evidence === TIMED_OUT) return { miss: { kind: "timed out", timeout } };
      if (budget.isOverdrawn) return { miss: { kind: "out of work", maxWork } };
      if (!evidence) return { miss: { kind: "exhausted" } };
      const isShown = (semantics: Semantics): boolean =>
        check(evidence.certificate, { answer: "NO", property, semantics }).status === "CERTIFIED";
      if (evidence.refutes.every(isShown)) return { evidence };
    }
  } catch (error) {
    if (error instanceof UnsupportedError) return { miss: { kind: "unsupported", error } };
    throw error;
  }
}

function written(subject: Subject, form: Form, fill: (writer: CertificateWriter) => void): string {
  return certificateText(subject, { command: "witness" }, form, fill);
}

/** What steps of the HRS show, by the rules that are in force. */
function byHrs({
  system,
  transformation,
}: Engine): Omit<Evidence, "loop" | "peak" | "certificate"> {
  const transformed = transformation !== undefined;
  const alone = transformed || system.plainMatching;
  return { relation: "hrs", refutes: alone ? ["hrs"] : ["hrs", "union-beta"], transformed };
}

const BY_UNION_BETA = {
  relation: "union-beta",
  refutes: ["union-beta"],
  transformed: false,
} as const;

/** A faithful system is transformed too, so that version 1 of the format can hold its loop. */
function* hrsLoopEvidence(system: System, start: Term | undefined, form: Form): Search<Evidence> {
  const engine = Engine.ofReading(system);
  yield* followedUp(hrsLoops(engine, start), (loop) => {
    const certificate = written(engine, form, (to) => to.derivation(loop.source, loop.steps, loop));
    return [{ ...byHrs(engine), loop, certificate }];
  });
}

function* unionBetaLoopEvidence(
  system: System,
  start: Term | undefined,
  form: Form,
): Search<Evidence> {
  const relation = new UnionBeta(system);
  const engine = Engine.asWrittenOrReading(system);
  yield* followedUp(unionBetaLoops(relation, engine, start), ({ plain, both }) => {
    const certificate = written(both ? engine : { system }, form, (to) => {
      if (both) to.derivation(both.source, both.steps, both);
      if (plain) to.unionBetaDerivation(plain.source, plain.steps, plain);
    });
    if (!both) return [{ ...BY_UNION_BETA, loop: plain, certificate }];
    return [
      {
        ...byHrs(engine),
        relation: plain ? "union-beta" : "hrs",
        loop: plain ?? both,
        certificate,
      },
    ];
  });
}

function* hrsPeakEvidence(system: System, start: Term | undefined, form: Form): Search<Evidence> {
  const engine = Engine.asWrittenOrReading(system);
  yield* followedUp(hrsPeaks(engine, start), (peak) => {
    const certificate = written(engine, form, (to) => {
      for (const steps of [peak.left, peak.right]) to.derivation(peak.source, steps);
      to.peak();
    });
    return [{ ...byHrs(engine), peak, certificate }];
  });
}

function* unionBetaPeakEvidence(
  system: System,
  start: Term | undefined,
  form: Form,
): Search<Evidence> {
  yield* followedUp(unionBetaPeaks(system, start), (peak) => {
    const certificate = written({ system }, form, (to) => {
      for (const steps of [peak.left, peak.right]) to.unionBetaDerivation(peak.source, steps);
      to.peak();
    });
    return [{ ...BY_UNION_BETA, peak, certificate }];
  });
}
