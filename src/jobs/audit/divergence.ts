import { relationOf } from "../../rewrite/one-semantics.js";
import { resultOf, StepSet, type BareStep } from "../../rewrite/step-set.js";
import type { System } from "../../system/system.js";
import { betaNormal } from "../../term/beta.js";
import { longNormal } from "../../term/eta.js";
import { printTerm } from "../../term/print.js";
import type { Term } from "../../term/term.js";
import type { Divergence, ShownStep } from "./result.js";
import { shrink } from "../../search/terms/shrink.js";

const MAX_MATCHERS = 200;

export function shown(steps: readonly BareStep[]): ShownStep[] {
  return steps.map((step) => ({
    rule: step.rule as number,
    result: printTerm(resultOf(step), { limit: 2000 }),
  }));
}

/** A small term on which Theorem 15 fails for an STMRS that is not well-behaved, if one is among `terms`. */
export function findDivergence(system: System, terms: readonly Term[]): Divergence | undefined {
  const [stmrs, hrs] = [relationOf(system, "stmrs"), relationOf(system, "hrs")];
  const sides = (s: Term, normalise: (s: Term) => Term): [StepSet<BareStep>, StepSet<BareStep>] => {
    function* normalised(): Generator<BareStep> {
      for (const step of stmrs(s)) yield { ...step, replacement: normalise(step.replacement) };
    }
    return [new StepSet(normalised(), MAX_MATCHERS), new StepSet(hrs(s), MAX_MATCHERS)];
  };
  const bySize = terms.toSorted((s, t) => s.size - t.size);
  // A step that one side lacks says more than a reduct that is merely not η-long.
  for (const onlyByEta of [false, true]) {
    const diverges = (s: Term): boolean => {
      const [left, right] = sides(s, onlyByEta ? betaNormal : longNormal);
      return left.missingFrom(right).length + right.missingFrom(left).length > 0;
    };
    const found = bySize.find(diverges);
    if (!found) continue;
    const term = shrink(system, found, diverges);
    const [left, right] = sides(term, betaNormal);
    return { term: printTerm(term), stmrs: shown(left.steps), hrs: shown(right.steps), onlyByEta };
  }
  return undefined;
}
