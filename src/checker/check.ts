// From the text of a certificate to a verdict.
import { readAri } from "./ari.js";
import { sameSystem } from "./benchmark.js";
import { limits } from "./conditions.js";
import { reject, Rejection } from "./kernel/rejection.js";
import { metered } from "./kernel/work.js";
import { records, type Place } from "./records.js";
import type { Symbols } from "./print.js";
import { failure, success } from "./report.js";
import { Verifier } from "./verifier.js";

export type Status = "CERTIFIED" | "REJECTED" | "UNSUPPORTED";

export interface CheckOptions {
  /** The text of a strict ARI file, which the certificate must be about. */
  system?: string;
  /** Demands a loop. */
  answer?: "NO";
  /** Under "union-beta", a certificate that transforms its system is rejected. */
  semantics?: "hrs" | "union-beta";
}

export interface Verdict {
  status: Status;
  /**
   * The lines after the verdict: exactly what was proved, or why not. For CERTIFIED they are
   * written on first use, and until then the verdict keeps the certificate's terms in memory.
   */
  report: string[];
  /** The number of steps verified. */
  steps: number;
  /** The stable id of the broken condition, and its claim and step, both counted from 1. */
  failure?: { condition: string; claim?: number; step?: number };
}

/** Checks the whole text of a certificate in either form, or its lines. It never throws. */
export function check(certificate: string | Iterable<string>, options?: CheckOptions): Verdict {
  const place: Place = {};
  const input = records(typeof certificate === "string" ? split(certificate) : certificate, place);
  const verifier = new Verifier(input, place);
  try {
    try {
      const report = metered(() => verify(verifier, options ?? {}));
      return certified(report, verifier.steps);
    } finally {
      // Lets the caller's iterator release what it holds.
      input.return();
    }
  } catch (error) {
    return { ...refusal(error, place, verifier.decoder.symbols), steps: verifier.steps };
  }
}

export function validOptions(options: { answer?: string; semantics?: string }): boolean {
  const { answer = "NO", semantics = "hrs" } = options;
  return answer === "NO" && (semantics === "hrs" || semantics === "union-beta");
}

function verify(verifier: Verifier, options: CheckOptions): () => string[] {
  if (!validOptions(options)) reject("options");
  const given = options.system === undefined ? undefined : readAri(options.system);
  verifier.system();
  if (given) sameSystem(given, verifier.decoder, verifier.originals);
  verifier.claims();
  const claims = (kind: string): boolean => verifier.proved.some((claim) => claim.kind === kind);
  if (options.answer === "NO" && !claims("loop")) reject("no-loop");
  if (options.semantics === "union-beta" && claims("transformation")) reject("union-beta");
  return () => success(verifier, given !== undefined);
}

/** Printing short claims costs more than checking them, and many callers read only `status`. */
function certified(report: string[] | (() => string[]), steps: number): Verdict {
  return {
    status: "CERTIFIED",
    get report() {
      return typeof report === "function" ? (report = report()) : report;
    },
    set report(lines) {
      report = lines;
    },
    steps,
  };
}

/** The verdict for whatever was thrown. */
export function refusal(error: unknown, at: Place = {}, symbols: Symbols = new Map()): Verdict {
  const rejection = error instanceof Rejection ? error : unforeseen(error);
  const { condition } = rejection;
  const status = condition in limits ? "UNSUPPORTED" : "REJECTED";
  const where = { ...(at.claim && { claim: at.claim }), ...(at.step && { step: at.step }) };
  const report = failure(rejection, at, symbols);
  return { status, report, steps: 0, failure: { condition, ...where } };
}

function unforeseen(error: unknown): Rejection {
  const cause = error instanceof Error ? error.message : "something was thrown that is no error";
  if (cause.includes("call stack size")) return new Rejection("stack-limit");
  if (cause.includes("out of memory")) return new Rejection("memory-limit");
  return new Rejection("internal", { cause });
}

function* split(text: string): Generator<string> {
  for (const [line] of text.matchAll(/(?<=^|\n)[^\n]*/g)) yield line;
}
