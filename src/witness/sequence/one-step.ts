// Finds rule, position and θ for a step of which only the two terms are known.
import { stepAt, type Engine, type Step } from "../../certify/engine.js";
import { fromStmrs, type Square } from "../../certify/square.js";
import { gammaMinusLambda } from "../../rewrite/meta-substitution.js";
import { matchStmrs } from "../../rewrite/stmrs-match.js";
import type { StmrsRule } from "../../system/stmrs-rule.js";
import { places } from "../../term/position.js";
import { equal, type Term } from "../../term/term.js";
import type { Budget } from "../budget.js";
import { matchAll } from "../solve/match.js";
import { fork, type Places } from "./difference.js";

/** A step s → t. If the budget lasts, nothing means that there is none. */
export function stepBetween(engine: Engine, s: Term, t: Term, budget: Budget): Step | undefined {
  for (const [place, { term: reduct }] of possibleRedexes(s, t)) {
    if (place.term.kind === "abs") continue;
    for (const rule of engine.stmrs.index.candidates(place.term)) {
      const square = squareBetween(engine, rule, place.term, reduct, budget);
      if (square) return stepAt(place, square);
    }
  }
  return undefined;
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

function squareBetween(
  engine: Engine,
  rule: StmrsRule,
  redex: Term,
  reduct: Term,
  budget: Budget,
): Square | undefined {
  const matchers = matchStmrs(rule, redex);
  if (!matchers) return undefined;
  let theta = matchers.at(0)!;
  if (matchers.at(1)) {
    // There may be 2^60 of them. Matching both sides at once lets the reduct make each choice.
    const { lhs, rhs } = engine.hrs.rules[rule.number - 1]!;
    const sides = [[lhs, redex] as const, [rhs, reduct] as const];
    const gamma = matchAll(sides, rule.variables, budget);
    if (!gamma) return undefined;
    theta = gammaMinusLambda(rule, gamma);
  }
  const square = fromStmrs(rule, redex, theta);
  return equal(square.reduct, reduct) ? square : undefined;
}
