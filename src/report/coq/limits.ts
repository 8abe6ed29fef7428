// Coq reads terms and lists as trees, and numbers in unary. Beyond these sizes it takes minutes, or
// overflows its stack.
import { UnsupportedError } from "../../support/errors.js";
import { figure } from "../../support/text.js";

const LIMITS = {
  claims: 4_000,
  steps: 20_000,
  "nodes in its unfolded terms": 200_000,
  "levels in a term or type": 2_000,
  "levels in the positions of its steps": 200_000,
} as const;

/** About how many microseconds coqc 8.16 took for each of these, on one core of a slow machine. */
const COSTS = {
  claims: 13_000,
  steps: 600,
  "nodes in its unfolded terms": 120,
  "levels in the positions of its steps": 40,
  /** For each 1 in a number. */
  "numbers of sorts, symbols, variables and rules": 30,
  /** For each arrow. */
  types: 40,
  /** For each node, and each binder above it. */
  "nested binders": 2,
  /** For each unit of a rule's `work`. */
  "large rules": 1,
  /** For each node, and each rule that is tried at it. */
  "rules to try at each node": 3,
  /** For each node that a variable of a rule may face. */
  "terms to match": 12,
  /** For each reduct in a list, and each node of them all. */
  "lists of reducts": 0.7,
} as const;

const MAX_COST = 90_000_000;

type Limited = keyof typeof LIMITS;
type Costly = keyof typeof COSTS;

function refuse(reason: string): never {
  throw new UnsupportedError(`the certificate is too large for Coq: ${reason}`);
}

export function limit(what: Limited, amount: number): void {
  if (amount > LIMITS[what]) refuse(`it has over ${figure(LIMITS[what])} ${what}`);
}

const isLimited = (what: string): what is Limited => what in LIMITS;

/** The sums over a whole certificate. Sizes multiply, so no one limit bounds the time. */
export class Totals {
  private readonly sums = new Map<Costly, number>();
  private cost = 0;

  add(what: Costly, amount: number): void {
    const sum = (this.sums.get(what) ?? 0) + amount;
    if (isLimited(what)) limit(what, sum);
    this.sums.set(what, sum);
    this.cost += amount * COSTS[what];
    if (this.cost <= MAX_COST) return;
    const [most] = [...this.sums].sort(([a, m], [b, n]) => n * COSTS[b] - m * COSTS[a]);
    refuse(`it could take minutes, mostly for its ${most![0]}`);
  }

  /** A number that the file will hold. */
  numeral(n: number): number {
    this.add("numbers of sorts, symbols, variables and rules", n);
    return n;
  }
}
