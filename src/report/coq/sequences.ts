// The facts of derivations and loops.
import type * as Json from "../../generated/types.js";
import { count } from "../../support/text.js";
import type { Context } from "./context.js";
import { HRS, run, STMRS_THEN_BETA, UNION_BETA, type CoqFact } from "./facts.js";
import { after, hrsStep, instance, plainStep } from "./steps.js";
import { unlessTransformed } from "./system.js";

export function derivation(context: Context, claim: Json.DerivationClaim, n: number): CoqFact[] {
  const lengthAndEnds = ends(context, claim, n);
  return [
    {
      name: `claim_${n}`,
      comment: `${count(claim.steps.length, "step")} of the HRS.`,
      proposition: `steps ${HRS} ${lengthAndEnds}`,
      proof: run("check_hrs_derivation", hrsSteps(context, claim.steps)),
    },
    ...unlessTransformed(context, {
      name: `claim_${n}_stmrs`,
      comment: "The same by the STMRS, with β-normalisation after each step.",
      proposition: `steps ${STMRS_THEN_BETA} ${lengthAndEnds}`,
      proof: [`exact (derivation_transfers _ _ _ _ system_is_faithful claim_${n}).`],
    }),
  ];
}

export function loop(context: Context, claim: Json.LoopClaim, n: number): CoqFact[] {
  const source = context.state(claim.source, `source_${n}`).name;
  return [
    {
      name: `claim_${n}`,
      comment: "A loop of the HRS.",
      proposition: `infinite_from ${HRS} ${source}`,
      proof: run("check_hrs_loop", hrsSteps(context, claim.steps), ...instance(context, claim)),
    },
    ...unlessTransformed(context, {
      name: `claim_${n}_stmrs`,
      comment: "The STMRS with β does not terminate on that term either.",
      proposition: `~ terminates ${UNION_BETA} ${source}`,
      proof: [`exact (non_termination_transfers _ _ system_is_faithful claim_${n}).`],
    }),
  ];
}

export function unionBetaDerivation(
  context: Context,
  claim: Json.UnionBetaDerivationClaim,
  n: number,
): CoqFact {
  const proposition = `steps ${UNION_BETA} ${ends(context, claim, n)}`;
  const steps = claim.steps.map((step) => plainStep(context, step));
  return {
    name: `claim_${n}`,
    comment: `${count(steps.length, "step")} of the STMRS with β.`,
    proposition,
    proof: run("check_union_beta_derivation", steps, "_ _ _ _ system_is_stmrs"),
  };
}

export function unionBetaLoop(
  context: Context,
  claim: Json.UnionBetaLoopClaim,
  n: number,
): CoqFact {
  const source = context.state(claim.source, `source_${n}`).name;
  const steps = claim.steps.map((step) => plainStep(context, step));
  return {
    name: `claim_${n}`,
    comment: "A loop of the STMRS with β.",
    proposition: `infinite_from ${UNION_BETA} ${source}`,
    proof: run("check_union_beta_loop", steps, ...instance(context, claim), "_ _ system_is_stmrs"),
  };
}

function ends(
  context: Context,
  { source, steps, target }: Json.DerivationClaim | Json.UnionBetaDerivationClaim,
  n: number,
): string {
  const from = context.state(source, `source_${n}`).name;
  return `${steps.length} ${from} ${context.state(target, `target_${n}`).name}`;
}

function hrsSteps(context: Context, steps: readonly Json.Step[]): string[] {
  let path: Json.Path = [];
  return steps.map((step) => {
    const data = after(path, step);
    path = data.path;
    return hrsStep(context, context.inForce, data);
  });
}
