// The two ways in which the semantics can differ on a βη-long term, with the rules as written.
import type { Substitution } from "../term/instantiate.js";
import type { Term } from "../term/term.js";
import type { RuleStep } from "./plain-step.js";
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
