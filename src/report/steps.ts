import type { StepList } from "../jobs/steps.js";
import { resultOf, type BareStep } from "../rewrite/step-set.js";
import { MAX_TREE_SIZE } from "../support/limits.js";
import { count } from "../support/text.js";
import { showPath } from "../term/position.js";
import { printTerm } from "../term/print.js";
import type { Printer } from "./printer.js";

export interface StepData {
  readonly rule: number | "beta";
  readonly position: readonly number[];
  readonly result: string;
}

export function stepData(step: BareStep): StepData {
  const result = printTerm(resultOf(step), { limit: MAX_TREE_SIZE });
  return { rule: step.rule, position: step.place.path, result };
}

export function stepLine(step: BareStep, print: Printer = printTerm): string {
  const rule = step.rule === "beta" ? "β" : `rule ${step.rule}`;
  const result = print(resultOf(step), { limit: MAX_TREE_SIZE });
  return `${rule} at ${showPath(step.place.path)}: ${result}`;
}

/** What went wrong between the two semantics, or with the checker. Usually nothing. */
export function stepsFaults({ unmatched, verdict }: StepList, print?: Printer): string[] {
  const mismatches = unmatched.map((step) => {
    const side = step.square.direction === "stmrs-to-eprs" ? "STMRS" : "HRS";
    return `MISMATCH: only the ${side} has ${stepLine(step, print)}`;
  });
  const refused = verdict && verdict.status !== "CERTIFIED";
  return [...mismatches, ...(refused ? [verdict.status, ...verdict.report] : [])];
}

export function stepsSummary({ steps, verdict }: StepList): string {
  if (steps.length === 0) return "No reduct: the term is a normal form.";
  const standing = verdict ? "the same in both semantics and CERTIFIED" : "uncertified";
  return `${count(steps.length, "reduct")}, ${standing}.`;
}
