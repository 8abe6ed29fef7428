// Today's version of the claims about the rules as written.
import type { StoredDivergence, StoredPlainDerivation } from "../../certificate/stored.js";
import type { Divergence, LoneHrsStep } from "../../rewrite/divergence.js";
import { Hrs } from "../../rewrite/hrs.js";
import { each, mapMatchers, type Matchers } from "../../rewrite/matchers.js";
import { plainSteps, ruleSteps, type PlainStep } from "../../rewrite/plain-step.js";
import { DEFAULT_MAX_MATCHERS, resultOf } from "../../rewrite/step-set.js";
import { matchStmrs } from "../../rewrite/stmrs-match.js";
import { matchHrs } from "../../rewrite/hrs-match.js";
import { contractumOf, Stmrs } from "../../rewrite/stmrs.js";
import { take } from "../../support/budget.js";
import type { System } from "../../system/system.js";
import { betaNormal, contract } from "../../term/beta.js";
import { instantiate } from "../../term/instantiate.js";
import { equal, type Term } from "../../term/term.js";
import { Lost } from "./difference.js";

export class AsWritten {
  readonly stmrs: Stmrs;

  constructor(private readonly system: System) {
    this.stmrs = new Stmrs(system);
  }

  /** The whole list, cut short only if it is far longer than the stored one. */
  reducts(source: Term, stored: readonly PlainStep[]): PlainStep[] {
    return [
      ...take(stored.length + DEFAULT_MAX_MATCHERS, plainSteps(this.stmrs, source, "whole list")),
    ];
  }

  /** The stored steps, each of which must still be there. */
  derivation({ claim, steps }: StoredPlainDerivation): readonly PlainStep[] {
    const i = steps.findIndex((step) => !this.offers(step));
    if (i < 0) return steps;
    const stored = steps[i]!;
    const source = stored.place.plug(stored.place.term);
    throw new Lost({ kind: "vanished", claim, step: i + 1, source, stored });
  }

  divergence(stored: StoredDivergence): Divergence {
    const { claim, source, step } = stored;
    if (!(stored.kind === "stmrs-only" ? this.offers(stored.step) : this.offersInHrs(stored.step)))
      throw new Lost({ kind: "vanished", claim, source, stored: step });
    if (stored.kind === "stmrs-only") return { ...stored, target: betaNormal(resultOf(step)) };
    const most = stored.steps.length + DEFAULT_MAX_MATCHERS;
    return { ...stored, steps: [...take(most, ruleSteps(this.stmrs, source, "whole list"))] };
  }

  private offers(step: PlainStep): boolean {
    const redex = step.place.term;
    if (step.rule === "beta") return equal(contract(redex) ?? redex, step.replacement);
    const rule = this.stmrs.rules[step.rule - 1]!;
    return isAmong(
      step.replacement,
      mapMatchers(matchStmrs(rule, redex), (theta) => contractumOf(rule, redex, theta)),
    );
  }

  private offersInHrs({ rule, place, replacement }: LoneHrsStep): boolean {
    const reading = new Hrs(this.system).rules[rule - 1]!;
    return isAmong(
      replacement,
      mapMatchers(matchHrs(reading, place.term), (gamma) => instantiate(reading.rhs, gamma)),
    );
  }
}

/** Among too many matchers, the stored one cannot be missed. */
function isAmong(s: Term, results: Matchers<Term> | undefined): boolean {
  let tried = 0;
  for (const t of each(results)) if (equal(s, t) || ++tried >= DEFAULT_MAX_MATCHERS) return true;
  return false;
}
