// The facts about the rules alone.
import type { Context } from "./context.js";
import { computed, type CoqFact } from "./facts.js";

export const STMRS: CoqFact = {
  name: "system_is_stmrs",
  comment: "The rules are STMRS rules.",
  proposition: "Forall stmrs_rule system",
  proof: computed("check_stmrs"),
};

export const WELL_BEHAVED: CoqFact = {
  name: "system_is_well_behaved",
  comment: "The rules are well-behaved.",
  proposition: "Forall well_behaved system",
  proof: computed("check_well_behaved"),
};

const FAITHFUL: CoqFact = {
  name: "system_is_faithful",
  comment: "The rules are faithful.",
  proposition: "Forall faithful system",
  proof: computed("check_faithful"),
};

const AGREE: CoqFact = {
  name: "semantics_agree",
  comment: "On all βη-long terms, an STMRS step followed by β is the same as an HRS step.",
  proposition: "agree system",
  proof: ["apply theorem15_faithful, system_is_faithful."],
};

const TRANSFORMATION: readonly CoqFact[] = [
  {
    name: "transformed_is_well_behaved",
    comment: "The new rules are well-behaved.",
    proposition: "Forall well_behaved transformed",
    proof: computed("check_well_behaved"),
  },
  {
    name: "same_hrs",
    comment: "They have the HRS of the system. That says nothing of the system as an STMRS.",
    proposition: "forall s t, hrs (map reading system) s t <-> hrs transformed s t",
    proof: computed("check_transformation"),
  },
];

/** What every claim that holds in both semantics demands of the rules in force. */
export function inForce({ basis }: Context): readonly CoqFact[] {
  if (basis === "transformation") return TRANSFORMATION;
  if (basis === "faithful") return [FAITHFUL, AGREE];
  const proof = ["apply all_faithful, system_is_well_behaved."];
  return [WELL_BEHAVED, { ...FAITHFUL, proof }, AGREE];
}

/** From those facts, a proof of Coq's `in_force`: the rules in force have the HRS of the system. */
export function inForceProof({ basis }: Context): string {
  return basis === "transformation"
    ? "(in_force_transformed _ _ transformed_is_well_behaved same_hrs)"
    : "(in_force_as_written _ system_is_faithful)";
}

/** A transformation keeps only the HRS, so after one nothing carries over to the STMRS. */
export function unlessTransformed({ basis }: Context, fact: CoqFact): CoqFact[] {
  return basis === "transformation" ? [] : [fact];
}
