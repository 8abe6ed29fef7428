// Follows the records of one certificate, and keeps track of the place:
//   certificate = header system claim+ end
//   claim       = (derivation | loop) step+ target | any other claim, whole
// Definitions may stand anywhere between header and end.
import type * as Json from "../generated/types.js";
import { Decoder } from "./decode.js";
import type { Proof } from "./kernel/interface.js";
import { reject, same } from "./kernel/rejection.js";
import type { Place } from "./records.js";
import { Theory } from "./theory.js";

const VERSION_1 = ["well-behaved", "transformation", "derivation", "loop"];

type Record = Exclude<Json.StreamRecord, Json.DefinitionsRecord>;

export class Verifier {
  readonly decoder = new Decoder();
  /** The number of steps verified: in all claims, and in those before the current one. */
  steps = 0;
  private earlier = 0;
  private version: number | undefined;
  private theory: Theory | undefined;
  /** Definitions that come before the signature have to wait for it. */
  private readonly early: Json.DefinitionsRecord[] = [];
  /** The derivation or loop whose target is still to come. */
  private open: Proof | undefined;
  private ended = false;

  constructor(
    private readonly place: Place,
    private readonly onSystem: (theory: Theory) => void,
  ) {}

  accept(record: Json.StreamRecord): void {
    if (this.ended) reject("trailing-text");
    if (this.version === undefined) this.version = (record as Json.HeaderRecord).version;
    else if ("terms" in record && this.theory) this.decoder.define(record);
    else if ("terms" in record) this.early.push(record);
    else if (this.theory === undefined) this.system(record);
    else if (this.open) this.proceed(this.open, record);
    else if ("claims" in record) this.end(this.theory, record);
    else this.claim(this.theory, record);
  }

  /** There are no more records. */
  finish(): Theory {
    if (!this.ended) reject("cut-off");
    this.place.line = undefined;
    return this.theory!;
  }

  private system(record: Record): void {
    if (!("system" in record)) unexpected("system", record);
    this.decoder.declare(record.system);
    for (const definitions of this.early.splice(0)) this.decoder.define(definitions);
    this.theory = new Theory(this.decoder, record.system.rules.map(this.decoder.rule));
    this.onSystem(this.theory);
  }

  private claim(theory: Theory, record: Exclude<Record, Json.EndRecord>): void {
    this.place.claim = theory.proved.length + 1;
    if (!("kind" in record)) unexpected("a claim", record);
    const { kind } = record;
    if (kind === "header" || kind === "system" || kind === "target") unexpected("a claim", record);
    if (this.version === 1 && !VERSION_1.includes(kind)) reject("claim-version", { claim: kind });
    if (kind === "derivation" || kind === "loop") return void (this.open = theory.open(record));
    theory.prove(record, (steps, decode) => this.each(steps, decode));
    if ("step" in record) this.steps++;
    this.close("steps" in record && !("step" in record));
  }

  private proceed(proof: Proof, record: Record): void {
    if ("kind" in record) {
      if (record.kind !== "target") unexpected("a step or target", record);
      proof.conclude(this.decoder.term(record.target));
      return this.close(true);
    }
    for (const step of this.each([record], this.decoder.step)) proof.step(step);
  }

  private *each<J extends object, S>(steps: J[], decode: (step: J) => S): Generator<S> {
    for (const step of steps) {
      this.place.step = this.steps - this.earlier + 1;
      this.place.rule = (step as { rule?: number }).rule;
      yield decode(step);
      this.place.step = this.place.rule = undefined;
      this.steps++;
    }
  }

  private close(showsSteps: boolean): void {
    if (showsSteps) this.theory!.proved.at(-1)!.steps = this.steps - this.earlier;
    this.earlier = this.steps;
    this.open = this.place.claim = undefined;
  }

  private end({ proved }: Theory, { claims }: Json.EndRecord): void {
    same("claim-count", proved.length, claims);
    if (claims === 0) reject("no-claims");
    this.ended = true;
  }
}

function unexpected(expected: string, record: Record): never {
  reject("record-order", { expected, found: "kind" in record ? record.kind : "step" });
}
