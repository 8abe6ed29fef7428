// Finds rule, position and θ for a step of which only the two terms are known.
import { stepAt, type Engine, type Step } from "../../rewrite/engine.js";
import { fromStmrs } from "../../rewrite/square.js";
import { gammaMinusLambda } from "../../rewrite/meta-substitution.js";
import { matchStmrs } from "../../rewrite/stmrs-match.js";
import type { Substitution } from "../../term/instantiate.js";
import { places } from "../../term/position.js";
import { equal, type Head, type Term } from "../../term/term.js";
import type { Budget } from "../../support/budget.js";
import { approximate } from "../../unify/approximate.js";
import { matchAll, type Pair } from "../../unify/match.js";
import { fork, type Places } from "./difference.js";

type Guide = (left: Pair, right: Pair, variables: readonly Head[]) => Substitution | undefined;

/** A step s → t. If the budget lasts, nothing means that there is none. */
export function stepBetween(engine: Engine, s: Term, t: Term, budget: Budget): Step | undefined {
  const exactly: Guide = (left, right, variables) => matchAll([left, right], variables, budget);
  for (const { step, wanted } of guidedSteps(engine, s, t, exactly))
    if (equal(wanted, step.replacement)) return step;
  return undefined;
}

/** For each rule that matches above all differences, a step from s that comes close to t. */
export function* stepsTowards(engine: Engine, s: Term, t: Term, budget: Budget): Generator<Step> {
  const roughly: Guide = (left, right, variables) => approximate(left, right, variables, budget);
  for (const { step } of guidedSteps(engine, s, t, roughly)) yield step;
}

/** A rule may have 2^60 matchers. Matching both of its sides at once lets t choose among them. */
function* guidedSteps(
  engine: Engine,
  s: Term,
  t: Term,
  guide: Guide,
): Generator<{ step: Step; wanted: Term }> {
  for (const [place, { term: wanted }] of possibleRedexes(s, t)) {
    const redex = place.term;
    if (redex.kind === "abs") continue;
    for (const rule of engine.stmrs.index.candidates(redex)) {
      const matchers = matchStmrs(rule, redex);
      let theta = matchers?.at(0);
      if (matchers?.at(1)) {
        const { lhs, rhs } = engine.hrs.rules[rule.number - 1]!;
        const gamma = guide([lhs, redex], [rhs, wanted], rule.variables);
        theta = gamma && gammaMinusLambda(rule, gamma);
      }
      if (theta) yield { step: stepAt(place, fromStmrs(rule, redex, theta)), wanted };
    }
  }
}

/** The redex holds all that changes. The smallest candidates come first. */
function* possibleRedexes(s: Term, t: Term): Generator<Places> {
  if (equal(s, t)) for (const place of places(s)) yield [place, place];
  else {
    let [p, q] = fork(s, t);
    for (; p.parent && q.parent; [p, q] = [p.parent, q.parent]) yield [p, q];
    yield [p, q];
  }
}
