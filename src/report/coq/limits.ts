// Coq reads terms and lists as trees. Beyond these sizes it takes minutes, or overflows its stack.
import { UnsupportedError } from "../../support/errors.js";
import { figure } from "../../support/text.js";

const LIMITS = {
  steps: 20_000,
  "nodes in its unfolded terms": 200_000,
  "levels in a term": 2_000,
  "levels in the positions of its steps": 200_000,
} as const;

export function limit(what: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[what])
    throw new UnsupportedError(
      `the certificate is too large for Coq: it has over ${figure(LIMITS[what])} ${what}`,
    );
}
