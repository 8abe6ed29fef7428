// The theorem of a termination claim. Its proof goes to the check of proofs/Termination/Prove.v.
import { match, P } from "ts-pattern";
import type * as Json from "../../generated/types.js";
import type { Context } from "./context.js";
import { column, HRS, list, UNION_BETA, type CoqFact } from "./facts.js";
import { limit } from "./limits.js";

type Claim = Json.TerminationClaim | Json.HrsTerminationClaim;

const THEOREMS = {
  termination: {
    comment: "No derivation is infinite, in the HRS or in the STMRS with β.",
    proposition: `terminating ${HRS} /\\ terminating ${UNION_BETA}`,
    checker: "check_termination",
  },
  "hrs-termination": {
    comment: "No derivation of the HRS is infinite.",
    proposition: `terminating ${HRS}`,
    checker: "check_hrs_termination",
  },
} as const;

export function termination(context: Context, claim: Claim, n: number): CoqFact {
  const { checker, ...stated } = THEOREMS[claim.kind];
  const writer = new ProofWriter(context);
  const removals = claim.removals.map(
    ({ interpretation, removed }) =>
      `(${writer.interpretation(interpretation)}, ${writer.numbers(removed)})`,
  );
  const ranks = claim.ranks.map(({ sort, rank }) => `(${context.terms.type(sort)}, ${rank}%N)`);
  const steps = claim.steps.map((step) => writer.step(step));
  const proof = [
    `apply (${checker} {|`,
    ...column("removals := ", removals, ";"),
    `ranks := ${list(ranks)};`,
    ...column("techniques := ", steps, " |})."),
    "by_computation.",
  ];
  return { name: `claim_${n}`, ...stated, proof, library: "Prove" };
}

/** The parts of a proof as Coq terms, counted against the limits. */
class ProofWriter {
  constructor(private readonly context: Context) {}

  step(step: Json.ProofStep): string {
    this.context.totals.add("steps", 1);
    const lists = ({ usable, removed }: Json.InterpretationStep | Json.PathOrderStep): string =>
      `${this.numbers(usable)} ${this.numbers(removed)}`;
    return match(step)
      .with({ technique: "graph" }, ({ components }) => {
        return `graph ${this.list(components, (pairs) => this.numbers(pairs))}`;
      })
      .with({ technique: "subterm" }, ({ relation, projection, removed }) => {
        const picked = this.list(projection, (e) => `(${this.symbol(e, true)}, ${e.argument})`);
        return `subterm by_${relation} ${picked} ${this.numbers(removed)}`;
      })
      .with({ technique: "size-change" }, ({ relation }) => `size_change by_${relation}`)
      .with({ technique: "interpretation" }, (step) => {
        const flat = this.list(step.flat ?? [], (sort) => this.context.terms.type(sort));
        return `by_interpretation ${flat} ${this.interpretation(step.interpretation)} ${lists(step)}`;
      })
      .with({ technique: "path-order" }, (step) => {
        const entries = this.list(step.interpretation, (entry) => this.pathEntry(entry));
        return `by_path_order ${entries} ${lists(step)}`;
      })
      .exhaustive();
  }

  interpretation(entries: readonly Json.SymbolValue[]): string {
    return this.list(entries, (e) => `(${this.symbol(e, e.marked)}, ${this.formula(e.value)})`);
  }

  numbers(numbers: readonly number[]): string {
    return `${this.list(numbers, String)}%N`;
  }

  private pathEntry(entry: Json.PathSymbol): string {
    const { value, precedence, status, collapses = false } = entry;
    const rest = `${precedence} ${this.list(status, String)} ${collapses}`;
    return `(${this.symbol(entry, entry.marked)}, PathEntry (${this.formula(value)}) ${rest})`;
  }

  private symbol({ symbol }: { symbol: string }, isMarked: boolean = false): string {
    return `${isMarked ? "mark" : "to_term"} ${this.context.terms.symbol(symbol)}`;
  }

  private formula(e: Json.Expression, depth: number = 0): string {
    limit("levels in a term", depth);
    const all = (es: readonly Json.Expression[]): string =>
      this.list(es, (e) => this.formula(e, depth + 1));
    return match(e)
      .with(P.number, (n) => `Number ${n}`)
      .with({ variable: P._ }, ({ variable, args = [] }) => `Argument ${variable} ${all(args)}`)
      .with({ sum: P._ }, ({ sum }) => `Sum ${all(sum)}`)
      .with({ product: P._ }, ({ product }) => `Product ${all(product)}`)
      .with({ max: P._ }, ({ max }) => `Max ${all(max)}`)
      .with({ from: P._ }, (e) => `Subtract (${this.formula(e.from, depth + 1)}) ${e.subtract}`)
      .exhaustive();
  }

  private list<T>(items: readonly T[], write: (item: T) => string): string {
    this.context.totals.add("entries in its proofs of termination", items.length);
    return list(items.map((item) => write(item)));
  }
}
