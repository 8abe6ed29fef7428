// The audit within a time limit, for a caller with no worker thread to end.
import { Deadline, TIMED_OUT, tookOver } from "../../support/deadline.js";
import type { System } from "../../system/system.js";
import { auditSystem, auditVerdict, type AuditOutcome, type AuditPlan } from "./audit.js";

/** If the terms take too long, the verdict gets a second try alone. Nothing, if that fails too. */
export function auditWithin(
  system: System,
  plan: AuditPlan,
  seconds: number,
): AuditOutcome | undefined {
  const whole = new Deadline(seconds).run(() => auditSystem(system, plan));
  if (whole !== TIMED_OUT) return whole;
  const verdict = new Deadline(seconds).run(() => auditVerdict(system, plan, tookOver(seconds)));
  return verdict === TIMED_OUT ? undefined : verdict;
}
