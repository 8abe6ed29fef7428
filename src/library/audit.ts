import { auditSystem, type AuditPlan } from "../jobs/audit/audit.js";
import type { FileAudit } from "../jobs/audit/result.js";
import { auditData } from "../report/audit/data.js";
import { demand, wholeNumber } from "./options.js";
import { using, type System } from "./system.js";

export type AuditOptions = Partial<AuditPlan>;

export interface Audit extends FileAudit {
  /** Of the steps on the generated terms, as .jsonl. */
  readonly certificates: readonly string[];
}

/** Tests Theorem 15 on generated terms, and has the checker verify every step. */
export function audit(system: System, options: AuditOptions = {}): Audit {
  demand(options, { seed: wholeNumber(0), terms: wholeNumber(1) });
  return using(system, (rules) => {
    const outcome = auditSystem(rules, { ...options, seed: options.seed ?? 1 });
    return { ...auditData(outcome), certificates: outcome.certificates };
  });
}
