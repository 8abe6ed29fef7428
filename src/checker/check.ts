// From the text of a certificate to a verdict. Nothing from here on down needs Node.
import type { Certificate, StreamRecord } from "../generated/types.js";
import { provenance, readAri } from "./ari.js";
import { sameSystem } from "./benchmark.js";
import { Decoder } from "./decode.js";
import { demand, misuse, type CheckOptions } from "./demands.js";
import { about, reject, Store, using } from "./kernel/index.js";
import { records, type Reader } from "./records.js";
import { caveats, success } from "./report.js";
import { Lines } from "./text.js";
import { certified, refusal, type Verdict } from "./verdict.js";
import { certificate, type State } from "./verifier.js";

export type { Translation } from "./ari.js";
export type { Answer, CheckOptions } from "./demands.js";
export { LIMITS } from "./kernel/index.js";
export type { Status, Verdict } from "./verdict.js";

/** A certificate in either form: its text, its bytes, its lines, or a parsed document. */
export type CertificateInput = string | Uint8Array | Iterable<string> | Certificate;

/** What a verdict of any status says about translated systems. */
type Trust = { caveats: string[]; translatedFrom?: string };

const EXPECTED = "A certificate must be its text, its bytes, its lines, or a parsed document";

/** Checks a whole certificate. It never throws. */
export function check(input: CertificateInput, options?: CheckOptions): Verdict {
  const checker = new Checker(options);
  checker.write(input);
  return checker.end();
}

/** Checks one certificate as it arrives, and keeps no line of a stream. It never throws. */
export class Checker {
  private readonly store = new Store();
  private readonly state: State = { decoder: new Decoder(), place: {}, steps: 0 };
  private readonly trust: Trust = { caveats: [] };
  private readonly reader: Reader<Verdict>;
  private readonly lines = new Lines((line) => this.reader.next(line));
  /** Once it is set, nothing more is read. */
  private verdict: Verdict | undefined;

  constructor(options?: CheckOptions) {
    this.reader = verify(this.state, options ?? {}, this.trust);
    this.attempt(() => this.reader.next());
  }

  /** Takes more text or bytes, cut anywhere, or more lines. False if the verdict is known already. */
  write(input: CertificateInput): boolean {
    return this.attempt(() => {
      if (typeof input === "string") return this.lines.text(input);
      if (input instanceof Uint8Array) return this.lines.bytes(input);
      if ("format" in Object(input)) return this.lines.text(JSON.stringify(input));
      for (const line of Symbol.iterator in Object(input) ? (input as unknown[]) : [input]) {
        if (typeof line !== "string") reject("options", { problem: EXPECTED });
        this.reader.next(line);
      }
    });
  }

  /** There is no more. */
  end(): Verdict {
    this.attempt(() => this.lines.end());
    this.attempt(() => (this.verdict = this.reader.next(null).value!));
    const { translatedFrom } = this.trust;
    return Object.assign(this.verdict!, translatedFrom && { translatedFrom });
  }

  private attempt(run: () => unknown): boolean {
    try {
      if (this.verdict === undefined) using(this.store, run);
    } catch (error) {
      const { decoder, place, steps } = this.state;
      this.verdict = { ...refusal(error, place, decoder.symbols), steps };
      this.verdict.report.push(...this.trust.caveats);
    }
    return this.verdict === undefined;
  }
}

function* verify(state: State, options: CheckOptions, trust: Trust): Reader<Verdict> {
  const problem = misuse(options);
  if (problem) reject("options", { problem });
  const { answer, property, semantics } = options;
  if (answer === "YES") reject("answer-yes");
  const files = { system: options.system, transformed: options.transformed };
  const system = readAri(files.system);
  const transformed = about({ option: "transformed" }, () => readAri(files.transformed));
  trust.caveats = caveats(files);
  trust.translatedFrom =
    provenance(files.system).translatedFrom || provenance(files.transformed).translatedFrom;

  const reading = certificate(state, system);
  let read = reading.next();
  const accept = (record: StreamRecord): void => {
    read = read.done ? reject("trailing-text") : reading.next(record);
  };
  const saysNo = yield* records(accept, state.place);
  const theory = read.done ? read.value : reject("cut-off");
  state.place.line = undefined;

  const { proved, decoder } = theory;
  const against = system ? "the given system" : "the certificate's own embedded system";
  const scope = [`Checked against ${against}.`];
  if (transformed) {
    const { rules } = theory.inForce();
    about({ option: "transformed" }, () => sameSystem(transformed, decoder, rules));
    scope.push("The rules in force are those of the given transformed file.");
  }
  const answers = demand(proved, { ...files, answer, property, semantics }, saysNo);
  const report = (): string[] => [...scope, ...trust.caveats, ...success(proved, decoder.symbols)];
  return certified(report, state.steps, answers);
}
