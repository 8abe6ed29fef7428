// The facts of whole lists. The statement has one reduct for each step, as a whole term.
import type * as Json from "../../generated/types.js";
import type { Context, Stated } from "./context.js";
import { HRS, isLong, isTyped, run, STMRS_THEN_BETA, UNION_BETA, type CoqFact } from "./facts.js";
import { limit } from "./limits.js";
import { after, plainStep, ruleStep } from "./steps.js";
import { inForceProof, unlessTransformed } from "./system.js";

export function reducts(context: Context, claim: Json.ReductsClaim, n: number): CoqFact[] {
  const source = sourceOfList(context, claim, n).name;
  const steps = claim.steps.map((step) => ruleStep(context, context.inForce, after([], step)));
  const terms = claim.steps.map(({ position, eprs }) =>
    context.terms.replace(claim.source, position.down, eprs.reduct),
  );
  const all = context.stateReducts(terms, `reducts_${n}`);
  return [
    {
      name: `claim_${n}`,
      comment: "The term is βη-long, and these are all its reducts in the HRS.",
      proposition: `${isLong(source)} /\\ reducts_are ${HRS} ${source} ${all}`,
      proof: run("check_reducts", steps, "_ _ _ _", inForceProof(context)),
    },
    ...unlessTransformed(context, {
      name: `claim_${n}_stmrs`,
      comment: "They are also all its reducts by the STMRS, after β-normalisation.",
      proposition: `reducts_are ${STMRS_THEN_BETA} ${source} ${all}`,
      proof: [`exact (reducts_transfer _ _ _ system_is_faithful claim_${n}).`],
    }),
  ];
}

export function unionBetaReducts(
  context: Context,
  claim: Json.UnionBetaReductsClaim,
  n: number,
): CoqFact {
  const source = sourceOfList(context, claim, n).name;
  const steps = claim.steps.map((step) => plainStep(context, step));
  const all = context.stateReducts(plainReducts(context, claim), `reducts_${n}`);
  return {
    name: `claim_${n}`,
    comment: "The term has a type, and these are all its reducts by the STMRS with β.",
    proposition: `${isTyped(source)} /\\ reducts_are ${UNION_BETA} ${source} ${all}`,
    proof: run("check_union_beta_reducts", steps, "_ _ _ system_is_stmrs"),
  };
}

export function sourceOfList(
  context: Context,
  { source, steps }: Json.ReductsClaim | Json.UnionBetaReductsClaim | Json.HrsOnlyClaim,
  n: number,
): Stated {
  limit("steps in one list of reducts", steps.length);
  return context.state(source, `source_${n}`);
}

export function plainReducts(
  { terms }: Context,
  { source, steps }: Json.UnionBetaReductsClaim | Json.HrsOnlyClaim,
): Json.Term[] {
  return steps.map(({ position, result }) => terms.replace(source, position, result));
}
