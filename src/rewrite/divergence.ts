// The two ways in which the semantics can differ on a βη-long term, with the rules as written.
import type { System } from "../system/system.js";
import type { Substitution } from "../term/instantiate.js";
import type { Term } from "../term/term.js";
import { Engine, stepAt, type Step } from "./engine.js";
import type { RuleStep } from "./plain-step.js";
import { fromEprs } from "./square.js";
import type { BareStep } from "./step-set.js";

/** An STMRS step and β end in a target that is not η-long, and so is no term of the HRS. */
export interface StmrsOnly {
  readonly kind: "stmrs-only";
  readonly source: Term;
  readonly step: RuleStep;
  readonly target: Term;
}

/** C[((ℓγ) s̄)↕] → C[((rγ) s̄)↕] */
export interface LoneHrsStep extends BareStep {
  readonly rule: number;
  readonly gamma: Substitution;
}

/** An HRS step leads to the target, and no STMRS step has that for its β-normal form. */
export interface HrsOnly {
  readonly kind: "hrs-only";
  readonly source: Term;
  readonly step: LoneHrsStep;
  /** The whole list of STMRS steps. */
  readonly steps: readonly RuleStep[];
  readonly target: Term;
}

export type Divergence = StmrsOnly | HrsOnly;

export function isDivergence<Claim extends { readonly kind: string }>(
  claim: Claim,
): claim is Claim & Divergence {
  return claim.kind === "stmrs-only" || claim.kind === "hrs-only";
}

/** In the order in which they are numbered: first the step that the other semantics lacks. */
export function divergenceSteps(divergence: Divergence): (RuleStep | LoneHrsStep)[] {
  return [divergence.step, ...(divergence.kind === "hrs-only" ? divergence.steps : [])];
}

/** The same HRS step by the transformed rules, with which a derivation can claim it. */
export function inReading(written: System, { rule, place, gamma }: LoneHrsStep): [Engine, Step] {
  const engine = Engine.ofReading(written);
  const [transformed, reading] = [engine.stmrs.rules[rule - 1]!, engine.hrs.rules[rule - 1]!];
  return [engine, stepAt(place, fromEprs(transformed, reading, place.term, gamma))];
}
