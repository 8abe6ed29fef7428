// The facts of `normal-form` and `peak`, which speak of the targets of the derivations before them.
import type * as Json from "../../generated/types.js";
import type { Context } from "./context.js";
import { computed, HRS, isLong, isTyped, UNION_BETA, type CoqFact } from "./facts.js";
import { malformed } from "./malformed.js";
import { inForceProof, unlessTransformed } from "./system.js";

type Derivation = Json.DerivationClaim | Json.UnionBetaDerivationClaim;

export function normalForm(context: Context, n: number): CoqFact[] {
  const claim = premise(context, n, 1);
  const normal = isNormal(context, claim, `claim_${n}`);
  if (claim.kind === "union-beta-derivation") return [normal];
  return [
    normal,
    ...unlessTransformed(context, {
      name: `claim_${n}_stmrs`,
      comment: "It has no step by the STMRS with β either.",
      proposition: `irreducible ${UNION_BETA} ${context.recall(claim.target).name}`,
      proof: [`exact (normal_transfers _ _ system_is_faithful claim_${n}).`],
    }),
  ];
}

export function peak(context: Context, n: number): CoqFact[] {
  const [first, second] = [premise(context, n, 2), premise(context, n, 1)];
  const ends: CoqFact[] = [
    isNormal(context, first, `claim_${n}_first`),
    isNormal(context, second, `claim_${n}_second`),
    {
      name: `claim_${n}_different`,
      comment: "The two normal forms are different.",
      proposition: `${context.recall(first.target).name} <> ${context.recall(second.target).name}`,
      proof: computed("check_different"),
    },
  ];
  const premises = [`claim_${n - 2}`, `claim_${n - 1}`, ...ends.map(({ name }) => name)].join(" ");
  const inUnionBeta = {
    comment: "So the STMRS with β is not confluent.",
    proposition: `~ confluent ${UNION_BETA}`,
  };
  const proof = computed(`(check_peak ${premises})`);
  if (first.kind === "union-beta-derivation")
    return [...ends, { name: `claim_${n}`, ...inUnionBeta, proof }];
  return [
    ...ends,
    {
      name: `claim_${n}`,
      comment: "So the HRS is not confluent.",
      proposition: `~ confluent ${HRS}`,
      proof,
    },
    ...unlessTransformed(context, {
      name: `claim_${n}_stmrs`,
      ...inUnionBeta,
      proof: computed(`(check_peak_transfers system_is_faithful ${premises})`),
    }),
  ];
}

/** The derivation so many claims before claim n. It is of the same kind as the one just before. */
function premise({ certificate: { claims } }: Context, n: number, back: 1 | 2): Derivation {
  const claim = claims[n - 1 - back];
  const isDerivation = claim?.kind === "derivation" || claim?.kind === "union-beta-derivation";
  if (isDerivation && claim.kind === claims[n - 2]!.kind) return claim;
  return malformed("a claim that lacks its derivation");
}

function isNormal(context: Context, { kind, target }: Derivation, name: string): CoqFact {
  const t = context.recall(target).name;
  return kind === "derivation"
    ? {
        name,
        comment: "The term is βη-long, and has no step in the HRS.",
        proposition: `${isLong(t)} /\\ irreducible ${HRS} ${t}`,
        proof: computed(`(check_normal _ _ _ ${inForceProof(context)})`),
      }
    : {
        name,
        comment: "The term has a type, and no step by the STMRS with β.",
        proposition: `${isTyped(t)} /\\ irreducible ${UNION_BETA} ${t}`,
        proof: computed("(check_union_beta_normal _ _ system_is_stmrs)"),
      };
}
