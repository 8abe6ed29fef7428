// For each kind of claim, its facts. They start with what it demands of the rules.
import { match, P } from "ts-pattern";
import type * as Json from "../../generated/types.js";
import type { Context } from "./context.js";
import { hrsOnly, stmrsOnly } from "./differences.js";
import type { CoqFact } from "./facts.js";
import { malformed } from "./malformed.js";
import { normalForm, peak } from "./normal-forms.js";
import { reducts, unionBetaReducts } from "./reducts.js";
import { derivation, loop, unionBetaDerivation, unionBetaLoop } from "./sequences.js";
import { inForce, STMRS, WELL_BEHAVED } from "./system.js";
import { termination } from "./termination.js";

/** `n` is the number of the claim, from 1. */
export function factsOf(context: Context, claim: Json.Claim, n: number): readonly CoqFact[] {
  const rules = inForce(context);
  return match(claim)
    .with({ kind: P.union("faithful", "transformation") }, ({ kind }) =>
      n === 1 ? rules : malformed(`\`${kind}\` after another claim`),
    )
    .with({ kind: "well-behaved" }, () =>
      context.basis === "faithful" ? [...rules, WELL_BEHAVED] : rules,
    )
    .with({ kind: "derivation" }, (claim) => [...rules, ...derivation(context, claim, n)])
    .with({ kind: "loop" }, (claim) => [...rules, ...loop(context, claim, n)])
    .with({ kind: "reducts" }, (claim) => [...rules, ...reducts(context, claim, n)])
    .with({ kind: "normal-form" }, () => normalForm(context, n))
    .with({ kind: "peak" }, () => peak(context, n))
    .with({ kind: "union-beta-derivation" }, (claim) => [
      STMRS,
      unionBetaDerivation(context, claim, n),
    ])
    .with({ kind: "union-beta-loop" }, (claim) => [STMRS, unionBetaLoop(context, claim, n)])
    .with({ kind: "union-beta-reducts" }, (claim) => [STMRS, unionBetaReducts(context, claim, n)])
    .with({ kind: "stmrs-only" }, (claim) => [STMRS, ...stmrsOnly(context, claim, n)])
    .with({ kind: "hrs-only" }, (claim) => [STMRS, ...hrsOnly(context, claim, n)])
    .with({ kind: P.union("termination", "hrs-termination") }, (claim) => [
      termination(context, claim, n),
    ])
    .otherwise(() => malformed("a claim of no known kind"));
}
