import type { AuditOutcome } from "../../jobs/audit/audit.js";
import type { FileAudit } from "../../jobs/audit/result.js";
import { showViolation } from "../../system/violation.js";

/** The audit of one file, with its obstacle put into words. */
export function auditData({ audit, obstacle }: AuditOutcome): FileAudit {
  if (!obstacle) return audit;
  const error = `its HRS reading is no extended pattern system: ${showViolation(obstacle)}`;
  return { ...audit, error };
}
