// Lemmas 16 to 19, each for the one instance at hand. The checker does not rely on their proofs.
import { longNormal, type Substitution } from "./calculus.js";
import { reject, same } from "./rejection.js";
import type { Term } from "./term.js";

/** Lemma 16: ℓθ is βη-long. */
export function lemma16(lhsTheta: Term): void {
  if (!lhsTheta.long) reject("lemma-16", { found: lhsTheta });
}

/** Lemma 17: im(θ) is βη-long. */
export function lemma17(thetaLambda: Substitution): void {
  for (const [variable, found] of thetaLambda) {
    if (!found.long) reject("lemma-17", { variable, found });
  }
}

/** Lemma 18: ℓθ^λ↕ = ℓγ↕, where θ is γ^-λ. */
export function lemma18(lhsThetaLambda: Term, lhsGamma: Term): void {
  same("lemma-18", longNormal(lhsThetaLambda), longNormal(lhsGamma));
}

/** Lemma 19: tθ^λ↓β = tθ↓β, and that is βη-long, for a side t of the rule. */
export function lemma19(tThetaLambda: Term, tTheta: Term): void {
  same("lemma-19", tThetaLambda, tTheta);
  if (!tTheta.long) reject("lemma-19", { found: tTheta });
}
