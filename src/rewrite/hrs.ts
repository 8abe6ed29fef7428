import { UnsupportedError } from "../support/errors.js";
import type { Rule, System } from "../system/system.js";
import { eprsViolation, hrsReading } from "../system/hrs-reading.js";
import { firstOf, showViolation } from "../system/violation.js";
import { instantiate, type Substitution } from "../term/instantiate.js";
import { places, type Place } from "../term/position.js";
import type { App, Term } from "../term/term.js";
import { matchHrs } from "./hrs-match.js";
import { each } from "./matchers.js";

export interface HrsStep {
  readonly rule: Rule;
  readonly place: Place;
  readonly gamma: Substitution;
  /** rγ↓, which replaces the subterm. */
  readonly reduct: Term;
}

/** Nipkow's rewrite relation for the HRS reading of a system, on βη-long terms. */
export class Hrs {
  readonly rules: readonly Rule[];
  /** Not a RuleIndex: a rule that both relations lost in the same way would escape the audit. */
  private readonly byHead = new Map<App["head"], Rule[]>();

  constructor(system: System) {
    this.rules = system.rules.map((rule) => hrsReading(rule, system));
    const violation = firstOf(this.rules, eprsViolation);
    if (violation) {
      throw new UnsupportedError(
        `the HRS reading of ${system.file} is no extended pattern system: ${showViolation(violation)}`,
      );
    }
    for (const rule of this.rules) {
      const { head } = rule.lhs as App;
      if (!this.byHead.has(head)) this.byHead.set(head, []);
      this.byHead.get(head)!.push(rule);
    }
  }

  /** C[ℓγ↓] → C[rγ↓], once for each place, rule and γ. */
  *steps(s: Term): Generator<HrsStep> {
    for (const place of places(s)) {
      if (place.term.kind === "abs") continue;
      for (const rule of this.byHead.get(place.term.head) ?? []) {
        for (const gamma of each(matchHrs(rule, place.term))) {
          yield { rule, place, gamma, reduct: instantiate(rule.rhs, gamma) };
        }
      }
    }
  }
}
