// The entry of an audit worker.
import { InputError, isStackOverflow, messageOf, type Location } from "../support/errors.js";
import { readSystem } from "../syntax/read.js";
import { auditSystem, type AuditOutcome, type AuditPlan } from "../jobs/audit/audit.js";
import { notAudited } from "../jobs/audit/result.js";

export interface Job extends AuditPlan {
  readonly file: string;
  readonly content: Uint8Array;
  readonly keepCertificates: boolean;
}

export interface JobResult extends AuditOutcome {
  readonly warnings: readonly string[];
  /** Where an unreadable file is wrong. */
  readonly location?: Location;
}

export function failed(file: string, error: unknown): JobResult {
  const location = error instanceof InputError ? error.location : undefined;
  const status = location ? "unreadable" : "unfinished";
  const reason = isStackOverflow(error) ? "a term is nested too deeply" : messageOf(error);
  return { audit: notAudited(file, status, reason), certificates: [], warnings: [], location };
}

export default function run(job: Job): JobResult {
  try {
    const system = readSystem(job.content, job.file);
    const outcome = auditSystem(system, job);
    return {
      ...outcome,
      certificates: job.keepCertificates ? outcome.certificates : [],
      warnings: system.warnings,
    };
  } catch (error) {
    return failed(job.file, error);
  }
}
