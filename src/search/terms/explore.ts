import type { Engine } from "../../rewrite/engine.js";
import { resultOf, type BareStep } from "../../rewrite/step-set.js";
import { Budget } from "../../support/budget.js";
import { Random } from "../../support/random.js";
import { longNormal } from "../../term/eta.js";
import { TermMap } from "../../term/term-map.js";
import type { Term } from "../../term/term.js";
import { TermGenerator } from "./generate.js";

/** Larger reducts are not rewritten further: they cost more and show nothing new. */
const MAX_FOLLOWED_SIZE = 60;
const MAX_GENERATED_SIZE = 150;
/** After so many repeats in a row, the system is taken to have no more terms to offer. */
const MAX_REPEATS = 200;

/**
 * Visits up to `most` distinct terms: first an instance of each left side and the file's own terms,
 * then random ones and, one time in four, a reduct that an earlier visit returned. No random
 * term is drawn once the budget is spent: each step costs the size of its term.
 */
export function explore(
  engine: Engine,
  seed: number,
  most: number,
  visit: (s: Term) => readonly BareStep[],
  budget: Budget = new Budget(Infinity),
): Term[] {
  const { system, hrs } = engine;
  const random = new Random(seed);
  const generator = new TermGenerator(system, hrs.rules, random);
  const planned = [
    ...hrs.rules.map((rule) => generator.instance(rule, 1)),
    ...system.samples.map(longNormal),
  ];
  const seen = new TermMap<true>();
  const visited: Term[] = [];
  const reducts: BareStep[] = [];
  const draw = (repeats: number): Term | undefined => {
    if (reducts.length > 0 && random.chance(0.25)) {
      const reduct = resultOf(random.pick(reducts));
      return reduct.size <= MAX_FOLLOWED_SIZE ? reduct : undefined;
    }
    const term = generator.any(1 + random.below(6) + (repeats >> 3));
    return term.size <= MAX_GENERATED_SIZE + largest ? term : undefined;
  };
  const largest = hrs.rules.reduce((size, { lhs }) => Math.max(size, lhs.size), 0);
  for (let [i, repeats] = [0, 0]; visited.length < most && repeats < MAX_REPEATS; i++, repeats++) {
    if (i >= planned.length && budget.isOverdrawn) break;
    const term = planned[i] ?? (hrs.rules.length > 0 ? draw(repeats) : undefined);
    if (!term || !seen.add(term, true)) continue;
    visited.push(term);
    const steps = visit(term);
    budget.spend(steps.length * term.size);
    for (const step of steps) reducts.push(step);
    repeats = 0;
  }
  return visited;
}
