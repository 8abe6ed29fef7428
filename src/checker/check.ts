// From the text of a certificate to a verdict. Nothing from here on down needs Node.
import type { Certificate } from "../generated/types.js";
import { readAri, type AriSystem } from "./ari.js";
import { sameSystem } from "./benchmark.js";
import { answers, demand, misuse, type AriFile, type CheckOptions } from "./demands.js";
import { MAX_NESTING, MAX_SIZE } from "./json.js";
import { about, reject } from "./kernel/rejection.js";
import { BASE_WORK, MAX_TERMS, Store, using, WORK_PER_CHARACTER } from "./kernel/store.js";
import { Records, type Place } from "./records.js";
import { success } from "./report.js";
import { decodeLeniently, Lines } from "./text.js";
import { certified, refusal, type Verdict } from "./verdict.js";
import { Verifier } from "./verifier.js";

export type { Answer, AriFile, CheckOptions } from "./demands.js";
export type { Status, Verdict } from "./verdict.js";

/** Beyond these the verdict is UNSUPPORTED. docs/format.md explains them. */
export const LIMITS = Object.freeze({
  characters: MAX_SIZE,
  nesting: MAX_NESTING,
  terms: MAX_TERMS,
  baseWork: BASE_WORK,
  workPerCharacter: WORK_PER_CHARACTER,
});

/** A certificate in either form: its text, its bytes, its lines, or a parsed document. */
export type CertificateInput = string | Uint8Array | Iterable<string> | Certificate;

const EXPECTED = "A certificate must be its text, its bytes, its lines, or a parsed document";

/** Checks a whole certificate. It never throws. */
export function check(certificate: CertificateInput, options?: CheckOptions): Verdict {
  const checker = new Checker(options);
  checker.write(certificate);
  return checker.end();
}

/** Checks one certificate as it arrives, and keeps no line of a stream. It never throws. */
export class Checker {
  private readonly store = new Store();
  private readonly place: Place = {};
  private readonly verifier = new Verifier(this.place, ({ decoder, originals }) => {
    if (this.system) sameSystem(this.system, decoder, originals);
  });
  private readonly records = new Records((record) => this.verifier.accept(record), this.place);
  private readonly lines = new Lines((line, number) => {
    // A solver prints its answer, and then the proof.
    const isAnswer = number === 1 && this.options.answer === "NO" && /^NO\r?$/.test(line);
    if (!isAnswer) this.records.line(line, number);
  });
  private options: CheckOptions = {};
  private system: AriSystem | undefined;
  private transformed: AriSystem | undefined;
  /** Once it is set, nothing more is read. */
  private verdict: Verdict | undefined;

  constructor(options?: CheckOptions) {
    this.attempt(() => {
      const problem = misuse((options ??= {}));
      if (problem) reject("options", { problem });
      const { system, transformed, answer, property, semantics } = options;
      if (answer === "YES") reject("answer-yes");
      this.options = { answer, property, semantics };
      this.system = benchmark(system);
      this.transformed = about({ option: "transformed" }, () => benchmark(transformed));
    });
  }

  /** Takes more text or bytes, cut anywhere, or more lines. False if the verdict is known already. */
  write(input: CertificateInput): boolean {
    return this.attempt(() => {
      if (typeof input === "string") return this.lines.text(input);
      if (input instanceof Uint8Array) return this.lines.bytes(input);
      if ("format" in Object(input)) return this.lines.text(JSON.stringify(input));
      for (const line of Symbol.iterator in Object(input) ? (input as unknown[]) : [input]) {
        if (typeof line !== "string") reject("options", { problem: EXPECTED });
        this.lines.line(line);
      }
    });
  }

  /** There is no more. */
  end(): Verdict {
    this.attempt(() => (this.verdict = this.conclude()));
    return this.verdict!;
  }

  private attempt(run: () => unknown): boolean {
    try {
      if (this.verdict === undefined) using(this.store, run);
    } catch (error) {
      const { decoder, steps } = this.verifier;
      this.verdict = { ...refusal(error, this.place, decoder.symbols), steps };
    }
    return this.verdict === undefined;
  }

  private conclude(): Verdict {
    this.lines.end();
    this.records.end();
    const theory = this.verifier.finish();
    const { proved, decoder } = theory;
    const against = this.system ? "the given system" : "the certificate's own embedded system";
    const scope = [`Checked against ${against}.`];
    if (this.transformed) {
      const { rules } = theory.inForce();
      about({ option: "transformed" }, () => sameSystem(this.transformed!, decoder, rules));
      scope.push("The rules in force are those of the given transformed file.");
    }
    demand(proved, this.options);
    const report = (): string[] => [...scope, ...success(proved, decoder.symbols)];
    return certified(report, this.verifier.steps, answers(proved));
  }
}

function benchmark(file: AriFile | undefined): AriSystem | undefined {
  if (file === undefined) return undefined;
  if (file instanceof Uint8Array) return readAri(decodeLeniently(file));
  const text = typeof file === "string" ? file : file?.ari;
  if (typeof text === "string") return readAri(text);
  reject("options", { problem: "A system must be ARI text, its bytes, or a System" });
}
