import { auditSystem, type AuditPlan } from "../jobs/audit/audit.js";
import type { FileAudit } from "../jobs/audit/result.js";
import { auditData } from "../report/audit/data.js";
import { printerFor } from "../report/printer.js";
import { demand, isFlag, isNotation, wholeNumber } from "./options.js";
import type { NotationOption } from "./options.js";
import { using, type System } from "./system.js";

export type AuditOptions = Partial<AuditPlan> & NotationOption;

export interface Audit extends FileAudit {
  /** Of the verdict, as .json, unless that is UNKNOWN. */
  readonly certificate?: string;
  /** Of the steps on the generated terms, as .jsonl. */
  readonly certificates: readonly string[];
}

/** Certifies whether the semantics agree, and tests Theorem 15 on generated terms. */
export function audit(system: System, options: AuditOptions = {}): Audit {
  demand(options, {
    seed: wholeNumber(0),
    terms: wholeNumber(1),
    complete: isFlag,
    notation: isNotation,
  });
  return using(system, (rules) => {
    const outcome = auditSystem(rules, { ...options, seed: options.seed ?? 1 });
    const { decision, certificates } = outcome;
    return {
      ...auditData(outcome, printerFor(options.notation, rules)),
      certificate: decision.certificate,
      certificates,
    };
  });
}
