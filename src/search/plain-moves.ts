// Steps in union-beta that a witness may use.
import { plainSteps, type PlainStep } from "../rewrite/plain-step.js";
import { resultOf } from "../rewrite/step-set.js";
import { Stmrs } from "../rewrite/stmrs.js";
import type { System } from "../system/system.js";
import { betaSteps } from "../term/beta.js";
import { Place } from "../term/position.js";
import { areBinders } from "../term/substitute.js";
import { prefix, type Term } from "../term/term.js";
import { usesInnermost } from "../unify/plain.js";

export class UnionBeta {
  private readonly stmrs: Stmrs;

  /** Refuses a system that is no STMRS. */
  constructor(readonly system: System) {
    this.stmrs = new Stmrs(system);
  }

  /** The steps from s. Where the file means plain matching, only those that it has too. */
  *steps(s: Term): Generator<PlainStep> {
    for (const step of plainSteps(this.stmrs, s))
      if (!this.system.plainMatching || this.matchesPlainly(step)) yield step;
  }

  /** With meta-variables, and so with plain matching too. */
  isNormal(s: Term): boolean {
    return plainSteps(this.stmrs, s).next().done === true;
  }

  /** Whether each θ(x) is ⟨ȳ⟩ u ȳ with no ȳ in u. Then θ does what x ↦ u does. */
  private matchesPlainly(step: PlainStep): boolean {
    if (step.rule === "beta") return true;
    return this.stmrs.rules[step.rule - 1]!.params.every(({ length: n }, x) => {
      const body = step.theta[x]!;
      if (n === 0) return true;
      if (body.kind === "abs" || body.args.length < n) return false;
      return (
        areBinders(body.args.slice(-n)) && !usesInnermost(n, prefix(body, body.args.length - n))
      );
    });
  }
}

/** A step, and then the β steps to the β-normal form. */
export function thenBeta(step: PlainStep): PlainStep[] {
  const steps = [step];
  for (const { position, result } of betaSteps(resultOf(step))) {
    const place = Place.at(resultOf(steps.at(-1)!), position);
    steps.push({ rule: "beta", place, replacement: Place.at(result, position).term });
  }
  return steps;
}
