import { auditSystem, type AuditPlan } from "../jobs/audit/audit.js";
import type { FileAudit } from "../jobs/audit/result.js";
import { auditData } from "../report/audit/data.js";
import { demand, isFlag, wholeNumber } from "./options.js";
import { using, type System } from "./system.js";

export type AuditOptions = Partial<AuditPlan>;

export interface Audit extends FileAudit {
  /** Of the verdict, as .json, unless that is UNKNOWN. */
  readonly certificate?: string;
  /** Of the steps on the generated terms, as .jsonl. */
  readonly certificates: readonly string[];
}

/** Certifies whether the semantics agree, and tests Theorem 15 on generated terms. */
export function audit(system: System, options: AuditOptions = {}): Audit {
  demand(options, { seed: wholeNumber(0), terms: wholeNumber(1), complete: isFlag });
  return using(system, (rules) => {
    const outcome = auditSystem(rules, { ...options, seed: options.seed ?? 1 });
    const { decision, certificates } = outcome;
    return { ...auditData(outcome), certificate: decision.certificate, certificates };
  });
}
