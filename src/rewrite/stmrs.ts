import { UnsupportedError } from "../support/errors.js";
import type { System } from "../system/system.js";
import { asStmrsRule, stmrsViolation, type StmrsRule } from "../system/stmrs-rule.js";
import { firstOf, showViolation } from "../system/violation.js";
import { contract } from "../term/beta.js";
import { places, type Place } from "../term/position.js";
import { apply, prefix, type App, type Term } from "../term/term.js";
import { each } from "./matchers.js";
import { applyMeta, type MetaSubstitution } from "./meta-substitution.js";
import { RuleIndex } from "./rule-index.js";
import { matchStmrs } from "./stmrs-match.js";

export interface StmrsStep {
  readonly rule: StmrsRule;
  readonly place: Place;
  readonly theta: MetaSubstitution;
  /** What replaces the subterm: rθ, applied to any arguments that ℓθ left over. */
  readonly contractum: Term;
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
  *steps(s: Term): Generator<StmrsStep> {
    for (const place of places(s)) {
      const { term } = place;
      if (term.kind === "abs") continue;
      for (const rule of this.index.candidates(term)) {
        // A rule of arrow type fires on a prefix of an application.
        const n = (rule.lhs as App).args.length;
        if (n > term.args.length) continue;
        for (const theta of each(matchStmrs(rule, prefix(term, n)))) {
          yield {
            rule,
            place,
            theta,
            contractum: apply(applyMeta(rule.rhs, rule, theta), term.args.slice(n)),
          };
        }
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
