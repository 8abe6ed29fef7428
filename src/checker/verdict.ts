// The result of a check.
import { limits } from "./conditions.js";
import type { Answer } from "./demands.js";
import { Rejection } from "./kernel/rejection.js";
import type { Symbols } from "./print.js";
import type { Place } from "./records.js";
import { failure } from "./report.js";

export type Status = "CERTIFIED" | "REJECTED" | "UNSUPPORTED";

export interface Verdict {
  status: Status;
  /**
   * The lines after the verdict: exactly what was proved, or why not. For CERTIFIED they are
   * written on first use, and until then the verdict keeps the certificate's terms in memory.
   */
  report: string[];
  /** The number of steps verified. */
  steps: number;
  /** For CERTIFIED, all that `answer` could have demanded. */
  answers?: Answer[];
  /** The stable id of the broken condition, and its claim and step, both counted from 1. */
  failure?: { condition: string; claim?: number; step?: number };
}

/** Printing short claims costs more than checking them, and many callers read only `status`. */
export function certified(write: () => string[], steps: number, answers: Answer[]): Verdict {
  let report: string[] | (() => string[]) = write;
  return {
    status: "CERTIFIED",
    get report() {
      return typeof report === "function" ? (report = report()) : report;
    },
    set report(lines) {
      report = lines;
    },
    steps,
    answers,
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
