// The search for a βη-long term on which the two semantics differ, with the rules as written.
import type { Divergence, HrsOnly, StmrsOnly } from "../rewrite/divergence.js";
import { Hrs } from "../rewrite/hrs.js";
import { ruleSteps, type RuleStep } from "../rewrite/plain-step.js";
import { resultOf } from "../rewrite/step-set.js";
import { Stmrs } from "../rewrite/stmrs.js";
import { Budget, take } from "../support/budget.js";
import { Random } from "../support/random.js";
import { faithfulViolation } from "../system/faithful.js";
import type { Rule, System } from "../system/system.js";
import { firstOf, type Violation } from "../system/violation.js";
import { betaNormal } from "../term/beta.js";
import { longNormal } from "../term/eta.js";
import { TermMap } from "../term/term-map.js";
import type { Term } from "../term/term.js";
import { TermGenerator } from "./terms/generate.js";
import { probes } from "./terms/probes.js";
import { shrink } from "./terms/shrink.js";

/** For each term and semantics. A term with more STMRS steps cannot show `hrs-only`. */
const MAX_STEPS = 2000;
const RANDOM_TERMS = 400;
/** For the search of each kind, and again for shrinking, in nodes visited. */
const MAX_WORK = 2_000_000;

type Test = (s: Term, budget: Budget) => Divergence | undefined;

/**
 * A small divergence of an STMRS, if one is found. It is `hrs-only` if the HRS has a reduct that
 * the STMRS lacks even up to η. Failing that it is `stmrs-only`, a difference by η alone.
 */
export function findDivergence(system: System, seed: number): Divergence | undefined {
  const relations = new Relations(system);
  const violations = system.rules.flatMap((rule) => faithfulViolation(rule, system) ?? []);
  const search = (suspects: readonly Violation[], test: Test): Divergence | undefined => {
    const readings = suspects.map(({ rule }) => relations.hrs.rules[rule.number - 1]!);
    const found = firstOf(candidates(system, readings, seed), withinBudget(test));
    if (!found || matchingWork(found.source) > MAX_WORK) return found;
    const stillDiffers = withinBudget(test);
    const small = shrink(system, found.source, (s) => stillDiffers(s) !== undefined);
    return test(small, new Budget(Infinity));
  };
  // A faithful left side matches the same terms in both semantics, so it loses no step.
  const onTheLeft = violations.filter(({ side }) => side === "lhs");
  return (
    search(onTheLeft, (s, budget) => relations.hrsOnly(s, budget)) ??
    search(violations, (s, budget) => relations.stmrsOnly(s, budget))
  );
}

/** A left side may be tried at each place, and follow the term down from there. */
function matchingWork({ size, height }: Term): number {
  return size * height;
}

/** The test with a budget for all its calls. Once that is spent, it finds nothing. */
function withinBudget(test: Test): (s: Term) => Divergence | undefined {
  const budget = new Budget(MAX_WORK);
  return (s) => {
    if (budget.isOverdrawn) return undefined;
    const found = test(s, budget);
    budget.spend(matchingWork(s));
    return found;
  };
}

/** Redexes of the given rules: the probes, for small rules first, and then random ones. */
function* candidates(system: System, readings: readonly Rule[], seed: number): Generator<Term> {
  if (readings.length === 0) return;
  const size = ({ lhs, rhs }: Rule): number => lhs.size + rhs.size;
  for (const rule of readings.toSorted((a, b) => size(a) - size(b))) yield* probes(rule, system);
  const generator = new TermGenerator(system, readings, new Random(seed));
  for (let i = 0; i < RANDOM_TERMS; i++)
    yield generator.instance(readings[i % readings.length]!, 1 + (i % 7));
}

class Relations {
  readonly stmrs: Stmrs;
  readonly hrs: Hrs;

  constructor(system: System) {
    this.stmrs = new Stmrs(system);
    this.hrs = new Hrs(system);
  }

  stmrsOnly(source: Term, budget: Budget): StmrsOnly | undefined {
    for (const step of take(MAX_STEPS, ruleSteps(this.stmrs, source, "whole list"))) {
      if (!budget.spend(source.size)) break;
      const target = betaNormal(resultOf(step));
      if (!target.isLong) return { kind: "stmrs-only", source, step, target };
    }
    return undefined;
  }

  hrsOnly(source: Term, budget: Budget): HrsOnly | undefined {
    const steps: RuleStep[] = [];
    const reached = new TermMap<true>();
    for (const step of ruleSteps(this.stmrs, source, "whole list")) {
      if (steps.push(step) > MAX_STEPS || !budget.spend(source.size)) return undefined;
      reached.add(longNormal(resultOf(step)), true);
    }
    for (const { rule, place, gamma, reduct } of take(MAX_STEPS, this.hrs.steps(source))) {
      if (!budget.spend(source.size)) break;
      const target = place.plug(reduct);
      if (reached.get(target)) continue;
      // The further variables of the reading stand for the rest of the redex.
      const { variables } = this.stmrs.rules[rule.number - 1]!;
      const own = new Map([...gamma].filter(([x]) => variables.includes(x)));
      const step = { rule: rule.number, place, gamma: own, replacement: reduct };
      return { kind: "hrs-only", source, step, steps, target };
    }
    return undefined;
  }
}
