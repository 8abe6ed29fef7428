import { UnsupportedError } from "../support/errors.js";
import type { System } from "../system/system.js";
import { asStmrsRule, restOf, stmrsViolation, type StmrsRule } from "../system/stmrs-rule.js";
import { firstOf, showViolation } from "../system/violation.js";
import { contract } from "../term/beta.js";
import { places, type Place } from "../term/position.js";
import { apply, type Term } from "../term/term.js";
import { each } from "./matchers.js";
import { applyMeta, type MetaSubstitution } from "./meta-substitution.js";
import { RuleIndex } from "./rule-index.js";
import { matchStmrs, matchUsed } from "./stmrs-match.js";

export interface StmrsStep {
  readonly rule: StmrsRule;
  readonly place: Place;
  readonly theta: MetaSubstitution;
  /** What replaces the subterm: rθ, applied to any arguments that ℓθ left over. */
  readonly contractum: Term;
}

/** In a whole list, θ's that differ only in variables that r lacks make one step. */
export type Enumeration = "every θ" | "whole list";

/** (rθ) s̄, for the redex (ℓθ) s̄. */
export function contractumOf(rule: StmrsRule, redex: Term, theta: MetaSubstitution): Term {
  return apply(applyMeta(rule.rhs, rule, theta), restOf(rule, redex));
}

/** Definition 9: the rewrite relation of an STMRS, on any term. */
export class Stmrs {
  readonly rules: readonly StmrsRule[];
  readonly index: RuleIndex<StmrsRule>;

  constructor(system: System) {
    const violation = firstOf(system.rules, (rule) => stmrsViolation(rule));
    if (violation)
      throw new UnsupportedError(`${system.file} is no STMRS: ${showViolation(violation)}`);
    this.rules = system.rules.map(asStmrsRule);
    this.index = new RuleIndex(this.rules);
  }

  /** C[ℓθ] ⇒ C[rθ], once for each place, rule and θ. */
  *steps(s: Term, which: Enumeration = "every θ"): Generator<StmrsStep> {
    const match = which === "every θ" ? matchStmrs : matchUsed;
    for (const place of places(s)) {
      const { term } = place;
      if (term.kind === "abs") continue;
      for (const rule of this.index.candidates(term)) {
        for (const theta of each(match(rule, term)))
          yield { rule, place, theta, contractum: contractumOf(rule, term, theta) };
      }
    }
  }

  /** C[(λx.s) t1 … tn] ⇒β C[s{x ↦ t1} t2 … tn], once for each place. */
  *betaSteps(s: Term): Generator<{ place: Place; contractum: Term }> {
    for (const place of places(s)) {
      const contractum = contract(place.term);
      if (contractum) yield { place, contractum };
    }
  }
}
