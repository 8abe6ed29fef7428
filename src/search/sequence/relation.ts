// The two relations in which a sequence can be read, one place at a time.
import { stepAt, type Engine, type Step } from "../../rewrite/engine.js";
import { each } from "../../rewrite/matchers.js";
import { applyMeta, gammaMinusLambda } from "../../rewrite/meta-substitution.js";
import type { MetaSubstitution } from "../../rewrite/meta-substitution.js";
import type { PlainStep } from "../../rewrite/plain-step.js";
import { fromStmrs } from "../../rewrite/square.js";
import type { BareStep } from "../../rewrite/step-set.js";
import { matchStmrs, matchUsed } from "../../rewrite/stmrs-match.js";
import { contractumOf, Stmrs } from "../../rewrite/stmrs.js";
import { Budget } from "../../support/budget.js";
import { hrsReading } from "../../system/hrs-reading.js";
import { restOf, type StmrsRule } from "../../system/stmrs-rule.js";
import type { System } from "../../system/system.js";
import { contract } from "../../term/beta.js";
import { longNormal } from "../../term/eta.js";
import type { Place } from "../../term/position.js";
import { apply, equal, freeVariables, type Term } from "../../term/term.js";
import { matchAll } from "../../unify/match.js";
import { stepTo } from "./one-step.js";

export interface Relation<S extends BareStep> {
  readonly isRedex: (s: Term) => boolean;
  stepsAt(place: Place): Iterable<S>;
  /** A step that puts `wanted` at the place. If the budget lasts, nothing means that there is none. */
  stepTo(place: Place, wanted: Term, budget: Budget): S | undefined;
}

/** The work allowed for a guess, which is made before the matchers are tried in turn. */
const GUESS = 20_000;

function* matches(stmrs: Stmrs, s: Term): Generator<[StmrsRule, MetaSubstitution]> {
  if (s.kind === "abs") return;
  for (const rule of stmrs.index.candidates(s))
    for (const theta of each(matchUsed(rule, s))) yield [rule, theta];
}

/** Steps that both semantics have, on βη-long terms. */
export function squares(engine: Engine): Relation<Step> {
  return {
    isRedex: (s) => !matches(engine.stmrs, s).next().done,
    *stepsAt(place) {
      for (const [rule, theta] of matches(engine.stmrs, place.term))
        yield stepAt(place, fromStmrs(rule, place.term, theta));
    },
    stepTo: (place, wanted, budget) => stepTo(engine, place, wanted, budget),
  };
}

function betaAt(place: Place): PlainStep[] {
  const replacement = contract(place.term);
  return replacement ? [{ rule: "beta", place, replacement }] : [];
}

/** The β steps of a relation. A strategy still chooses among all its redexes. */
export function betaAlone({ isRedex }: Relation<PlainStep>): Relation<PlainStep> {
  return {
    isRedex,
    stepsAt: betaAt,
    stepTo: (place, wanted) => betaAt(place).find(({ replacement }) => equal(replacement, wanted)),
  };
}

/** Definition 9, with the rules as written and on any terms. */
export function unionBeta(system: System): Relation<PlainStep> {
  const stmrs = new Stmrs(system);
  const by = (place: Place, rule: StmrsRule, theta: MetaSubstitution): PlainStep => ({
    rule: rule.number,
    place,
    theta,
    replacement: contractumOf(rule, place.term, theta),
  });

  function* stepsAt(place: Place): Generator<PlainStep> {
    yield* betaAt(place);
    for (const [rule, theta] of matches(stmrs, place.term)) yield by(place, rule, theta);
  }

  /** Among 2^60 matchers, the HRS reading can tell which one leads to the wanted term. */
  function* guesses(place: Place, wanted: Term): Generator<PlainStep> {
    const { term: redex } = place;
    if (redex.kind === "abs" || !redex.isLong) return;
    for (const rule of stmrs.index.candidates(redex)) {
      if (!matchStmrs(rule, redex)?.at(1)) continue;
      const { lhs, rhs } = hrsReading(rule, system);
      const unknowns = freeVariables(lhs);
      const gamma = matchAll(
        [
          [lhs, redex],
          [rhs, longNormal(wanted)],
        ],
        unknowns,
        new Budget(GUESS),
      );
      const theta = gamma && gammaMinusLambda(rule, gamma);
      if (theta && equal(apply(applyMeta(rule.lhs, rule, theta), restOf(rule, redex)), redex))
        yield by(place, rule, theta);
    }
  }

  return {
    isRedex: (s) => (s.kind === "app" && s.head.kind === "abs") || !matches(stmrs, s).next().done,
    stepsAt,
    stepTo(place, wanted, budget) {
      for (const steps of [guesses(place, wanted), stepsAt(place)]) {
        for (const step of steps) {
          if (equal(step.replacement, wanted)) return step;
          if (!budget.spend()) return undefined;
        }
      }
      return undefined;
    },
  };
}
