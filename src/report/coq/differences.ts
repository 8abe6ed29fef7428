// The facts of a step that only one of the semantics has.
import type * as Json from "../../generated/types.js";
import type { Context } from "./context.js";
import { isLong, run, type CoqFact } from "./facts.js";
import { plainReducts, sourceOfList } from "./reducts.js";
import { hrsStep, plainStep } from "./steps.js";

const IN_HRS = "hrs (map reading system)";
const IN_STMRS = "stmrs_then_beta system";

export function stmrsOnly(context: Context, claim: Json.StmrsOnlyClaim, n: number): CoqFact[] {
  const s = context.state(claim.source, `source_${n}`).name;
  const t = context.state(claim.target, `target_${n}`).name;
  // The file does not hold the result before β, but Coq makes it.
  context.terms.measure(claim.step.result);
  return [
    {
      name: `claim_${n}`,
      comment: "From a βη-long term, the STMRS and β-normalisation make a step that the HRS lacks.",
      proposition: only(IN_STMRS, IN_HRS, s, t),
      proof: [`apply (check_stmrs_only (${plainStep(context, claim.step)})).`, "by_computation."],
    },
    differ(`stmrs_only_differs claim_${n}`),
  ];
}

export function hrsOnly(context: Context, claim: Json.HrsOnlyClaim, n: number): CoqFact[] {
  const s = sourceOfList(context, claim, n).name;
  const t = context.state(claim.target, `target_${n}`).name;
  const { rule, position: path, gamma: images } = claim.step;
  const step = hrsStep(context, context.asWritten, { rule, path, images });
  const steps = claim.steps.map((listed) => plainStep(context, listed));
  // The file does not hold these reducts, but Coq makes them.
  for (const reduct of plainReducts(context, claim)) context.terms.measure(reduct);
  return [
    {
      name: `claim_${n}`,
      comment: "From a βη-long term, the HRS has a step that the STMRS and β-normalisation lack.",
      proposition: only(IN_HRS, IN_STMRS, s, t),
      proof: run(`check_hrs_only (${step})`, steps, "_ _ _ system_is_stmrs"),
    },
    differ(`hrs_only_differs claim_${n}`),
  ];
}

function only(has: string, lacks: string, s: string, t: string): string {
  return [isLong(s), `${has} ${s} ${t}`, `~ ${lacks} ${s} ${t}`].join(" /\\\n");
}

function differ(proof: string): CoqFact {
  return {
    name: "semantics_differ",
    comment: "So the semantics do not agree.",
    proposition: "~ agree system",
    proof: [`exact (${proof}).`],
  };
}
