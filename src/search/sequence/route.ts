import { resultOf, type BareStep } from "../../rewrite/step-set.js";
import type { Budget } from "../../support/budget.js";
import type { Term } from "../../term/term.js";

/** The steps from the source to a term, latest first. */
export interface Route<S> {
  readonly term: Term;
  readonly length: number;
  readonly last?: { readonly step: S; readonly from: Route<S> };
}

/** The steps to the target; failing that, to the true reduct most like it, if there is a reduct. */
export interface Crossing<S> {
  readonly outcome: "reached" | "unreachable" | "cut short";
  readonly steps: readonly S[];
  /** The way to a normal form, if a strategy has met one instead of the target. */
  readonly toNormalForm?: readonly S[];
}

/** An agenda has a bucket for each distance. */
export const FARTHEST = 100_000;

/** Building or visiting so many nodes counts as one more matcher. */
export const NODES_PER_MATCHER = 64;

/** Whether a search may look into a term. With no limit on the gap, terms grow as they like. */
export function affords(budget: Budget, gap: number, s: Term): boolean {
  return budget.spend(gap === Infinity ? Math.floor(s.size / NODES_PER_MATCHER) : 0);
}

export function extended<S extends BareStep>(from: Route<S>, step: S): Route<S> {
  return { term: resultOf(step), length: from.length + 1, last: { step, from } };
}

export function stepsOf<S>({ last }: Route<S>): S[] {
  const steps: S[] = [];
  for (; last; last = last.from.last) steps.push(last.step);
  return steps.reverse();
}
