// Coq reads terms and lists as trees, and numbers in unary. Beyond these sizes it takes minutes, or
// overflows its stack.
import { UnsupportedError } from "../../support/errors.js";
import { figure } from "../../support/text.js";

const LIMITS = {
  claims: 1e9,
  steps: 20_000,
  "steps in one list of reducts": 1e9,
  "nodes in its unfolded terms": 200_000,
  "levels in a term": 2_000,
  "levels in the positions of its steps": 200_000,
  "pairs of a rule and a node to try it at": 1e19,
} as const;

type Measure = keyof typeof LIMITS;

export function limit(what: Measure, amount: number): void {
  if (amount > LIMITS[what])
    throw new UnsupportedError(
      `the certificate is too large for Coq: it has over ${figure(LIMITS[what])} ${what}`,
    );
}

/** The sums over a whole certificate. */
export class Totals {
  private readonly sums = new Map<Measure, number>();

  add(what: Measure, amount: number): void {
    const sum = (this.sums.get(what) ?? 0) + amount;
    limit(what, sum);
    this.sums.set(what, sum);
  }
}
