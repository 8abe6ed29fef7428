// Steps of Definition 9 on any terms, with the rules as written and nothing normalised.
import type { Term } from "../term/term.js";
import type { MetaSubstitution } from "./meta-substitution.js";
import type { BareStep } from "./step-set.js";
import type { Enumeration, Stmrs } from "./stmrs.js";

/** C[(ℓθ) s̄] ⇒ C[(rθ) s̄] */
export interface RuleStep extends BareStep {
  readonly rule: number;
  readonly theta: MetaSubstitution;
}

/** C[(λx.s) t1 … tn] ⇒β C[s{x ↦ t1} t2 … tn] */
export interface PlainBetaStep extends BareStep {
  readonly rule: "beta";
}

export type PlainStep = RuleStep | PlainBetaStep;

export function* ruleSteps(stmrs: Stmrs, s: Term, which?: Enumeration): Generator<RuleStep> {
  for (const { rule, place, theta, contractum } of stmrs.steps(s, which))
    yield { rule: rule.number, place, theta, replacement: contractum };
}

/** The steps by rules, then those by β. */
export function* plainSteps(stmrs: Stmrs, s: Term, which?: Enumeration): Generator<PlainStep> {
  yield* ruleSteps(stmrs, s, which);
  for (const { place, contractum } of stmrs.betaSteps(s))
    yield { rule: "beta", place, replacement: contractum };
}
