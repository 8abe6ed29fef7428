// Finds rule, position and θ for a step of which only the two terms are known.
import { stepAt, type Engine, type Step } from "../../rewrite/engine.js";
import { fromStmrs } from "../../rewrite/square.js";
import { gammaMinusLambda } from "../../rewrite/meta-substitution.js";
import { matchStmrs } from "../../rewrite/stmrs-match.js";
import type { Substitution } from "../../term/instantiate.js";
import type { Place } from "../../term/position.js";
import { equal, freeVariables, type Head, type Term } from "../../term/term.js";
import type { Budget } from "../../support/budget.js";
import { approximate } from "../../unify/approximate.js";
import { matchAll, type Pair } from "../../unify/match.js";
import { possibleRedexes } from "./difference.js";

type Guide = (left: Pair, right: Pair, variables: readonly Head[]) => Substitution | undefined;

/** A step s → t. If the budget lasts, nothing means that there is none. */
export function stepBetween(engine: Engine, s: Term, t: Term, budget: Budget): Step | undefined {
  for (const [place, { term: wanted }] of possibleRedexes(s, t)) {
    const step = stepTo(engine, place, wanted, budget);
    if (step) return step;
  }
  return undefined;
}

/** The same at one place, where the step must leave `wanted`. */
export function stepTo(
  engine: Engine,
  place: Place,
  wanted: Term,
  budget: Budget,
): Step | undefined {
  const exactly: Guide = (left, right, variables) => matchAll([left, right], variables, budget);
  for (const step of guidedSteps(engine, place, wanted, exactly))
    if (equal(wanted, step.replacement)) return step;
  return undefined;
}

/** For each rule that matches above all differences, a step from s that comes close to t. */
export function* stepsTowards(engine: Engine, s: Term, t: Term, budget: Budget): Generator<Step> {
  const roughly: Guide = (left, right, variables) => approximate(left, right, variables, budget);
  for (const [place, { term: wanted }] of possibleRedexes(s, t))
    yield* guidedSteps(engine, place, wanted, roughly);
}

/** A rule may have 2^60 matchers. Matching both of its sides at once lets `wanted` choose among them. */
function* guidedSteps(engine: Engine, place: Place, wanted: Term, guide: Guide): Generator<Step> {
  const redex = place.term;
  if (redex.kind === "abs") return;
  for (const rule of engine.stmrs.index.candidates(redex)) {
    const matchers = matchStmrs(rule, redex);
    let theta = matchers?.at(0);
    if (matchers?.at(1)) {
      const { lhs, rhs } = engine.hrs.rules[rule.number - 1]!;
      const gamma = guide([lhs, redex], [rhs, wanted], freeVariables(lhs));
      theta = gamma && gammaMinusLambda(rule, gamma);
    }
    if (theta) yield stepAt(place, fromStmrs(rule, redex, theta));
  }
}
