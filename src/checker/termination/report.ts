// What the report says of a proof of termination.
import type { TerminationClaim } from "../../generated/types.js";
import type { Translation } from "../ari.js";
import type { Theorem } from "../theory.js";

/** The techniques of a proof, and how often each is used. */
export function techniques({ removals, steps }: Omit<TerminationClaim, "kind">): string {
  const uses = new Map<string, number>();
  const names = [...removals.map(() => "rule removal"), ...steps.map((s) => s.technique)];
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  const counted = [...uses].map(([name, n]) => (n > 1 ? `${name} (${n} times)` : name));
  return counted.join(", ") || "accessibility alone";
}

/** What a YES rests on, if one is among the claims. */
export function restsOn(
  proved: readonly Theorem[],
  { plainMatching }: Partial<Translation>,
): string[] {
  if (!proved.some(({ proof }) => proof)) return [];
  const inUnionBeta = proved.some(({ kind }) => kind === "termination");
  const theorems = "the theorems of docs/termination-soundness.md";
  return [
    `Termination rests on ${theorems}, which are ours, and proved in Coq.`,
    ...(plainMatching && inUnionBeta
      ? ["It holds for plain matching too, which has fewer steps."]
      : []),
  ];
}
