import { resultOf, type BareStep } from "../../rewrite/step-set.js";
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
}

/** An agenda has a bucket for each distance. */
export const FARTHEST = 100_000;

export function extended<S extends BareStep>(from: Route<S>, step: S): Route<S> {
  return { term: resultOf(step), length: from.length + 1, last: { step, from } };
}

export function stepsOf<S>({ last }: Route<S>): S[] {
  const steps: S[] = [];
  for (; last; last = last.from.last) steps.push(last.step);
  return steps.reverse();
}
