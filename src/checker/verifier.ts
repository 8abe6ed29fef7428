// Follows the records of one certificate, and hands each claim to the kernel:
//   certificate = system claim+ end
//   claim       = well-behaved | transformation | (derivation | loop) step+ target
// Definitions may stand anywhere before the end.
import type * as Json from "../generated/types.js";
import { Decoder } from "./decode.js";
import { Derivation, loop, transformation, wellBehaved } from "./kernel/claims.js";
import { reject, same } from "./kernel/rejection.js";
import type { Rule, StmrsRule } from "./kernel/rule.js";
import type { Term } from "./kernel/term.js";
import type { Place } from "./records.js";

/** A claim that has been verified. */
type Proved =
  | { kind: "well-behaved" | "transformation"; rules: number }
  | { kind: "derivation" | "loop"; source: Term; target: Term; steps: number };

type Record = Exclude<Json.StreamRecord, Json.DefinitionsRecord>;

export class Verifier {
  readonly decoder = new Decoder();
  readonly proved: Proved[] = [];
  /** The rules as the certificate states them. */
  originals: Rule[] = [];
  steps = 0;
  /** The rules in force, once they are known to be well-behaved. */
  private rules: StmrsRule[] | undefined;

  constructor(
    private readonly records: Iterator<Json.StreamRecord, void>,
    private readonly place: Place,
  ) {}

  system(): void {
    // Definitions that come before the signature have to wait for it.
    const early: Json.DefinitionsRecord[] = [];
    const record = this.next(early);
    if (!("system" in record)) unexpected("system", record);
    this.decoder.declare(record.system);
    for (const definitions of early) this.decoder.define(definitions);
    this.originals = record.system.rules.map((rule, i) => this.decoder.rule(rule, i));
  }

  claims(): void {
    let record = this.next();
    for (; !("claims" in record); record = this.next()) {
      this.place.claim = this.proved.length + 1;
      this.proved.push(this.claim(record));
      this.place.claim = undefined;
    }
    same("claim-count", this.proved.length, record.claims);
    if (this.proved.length === 0) reject("no-claims");
    if (!this.records.next().done) reject("trailing-text");
  }

  private claim(record: Record): Proved {
    if (!("kind" in record)) unexpected("a claim", record);
    if (record.kind === "transformation") {
      if (this.proved.length > 0) reject("transformation-first");
      const rules = record.rules.map((rule, i) => this.decoder.transformedRule(rule, i));
      this.rules = transformation(this.originals, rules);
      return { kind: record.kind, rules: rules.length };
    }
    this.rules ??= wellBehaved(this.originals);
    if (record.kind === "well-behaved") return { kind: record.kind, rules: this.rules.length };
    if (record.kind !== "derivation" && record.kind !== "loop") unexpected("a claim", record);
    return this.derivation(this.rules, record);
  }

  private derivation(rules: StmrsRule[], claim: Json.DerivationRecord | Json.LoopRecord): Proved {
    const { decoder, place } = this;
    const source = decoder.term(claim.source);
    const sigma = decoder.substitution(claim.kind === "loop" ? claim.sigma : {});
    const derivation = new Derivation(rules, source, sigma);
    let record = this.next();
    for (; !("kind" in record); record = this.next()) {
      place.step = derivation.steps + 1;
      place.rule = record.rule;
      derivation.step(decoder.step(record));
      place.step = place.rule = undefined;
      this.steps++;
    }
    if (record.kind !== "target") unexpected("a step or target", record);
    const target = decoder.term(record.target);
    derivation.conclude(target);
    if (claim.kind === "loop") loop(derivation, claim.hole);
    return { kind: claim.kind, source, target, steps: derivation.steps };
  }

  /** The next record, after any definitions. Those are made at once, or else put on a list. */
  private next(postponed?: Json.DefinitionsRecord[]): Record {
    for (;;) {
      const record = this.records.next().value ?? reject("cut-off");
      if (!("terms" in record)) return record;
      if (postponed) postponed.push(record);
      else this.decoder.define(record);
    }
  }
}

function unexpected(expected: string, record: Record): never {
  reject("record-order", { expected, found: "kind" in record ? record.kind : "step" });
}
