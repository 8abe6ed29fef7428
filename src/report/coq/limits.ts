// Coq reads terms and lists as trees. Beyond these sizes it takes minutes, or overflows its stack.
import { UnsupportedError } from "../../support/errors.js";
import { figure } from "../../support/text.js";

const LIMITS = {
  steps: 20_000,
  "steps in one list of reducts": 2_000,
  "nodes in its unfolded terms": 200_000,
  "levels in a term": 2_000,
  "levels in the positions of its steps": 200_000,
  "entries in its proofs of termination": 200_000,
} as const;

type Limited = keyof typeof LIMITS;

export function limit(what: Limited, amount: number): void {
  if (amount > LIMITS[what])
    throw new UnsupportedError(
      `the certificate is too large for Coq: it has over ${figure(LIMITS[what])} ${what}`,
    );
}

/** The sums over a whole certificate. */
export class Totals {
  private readonly sums = new Map<Limited, number>();

  add(what: Limited, amount: number): void {
    const sum = (this.sums.get(what) ?? 0) + amount;
    limit(what, sum);
    this.sums.set(what, sum);
  }
}
