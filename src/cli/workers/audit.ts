// The entry of an audit worker.
import { auditSystem, type AuditOutcome, type AuditPlan } from "../../jobs/audit/audit.js";
import { notAudited } from "../../jobs/audit/result.js";
import { auditData } from "../../report/audit/data.js";
import { InputError, isStackOverflow, messageOf, type Location } from "../../support/errors.js";
import { readSystem } from "../../syntax/read.js";

export interface Request extends AuditPlan {
  readonly file: string;
  readonly content: Uint8Array;
  readonly keepCertificates: boolean;
}

export interface Result extends Omit<AuditOutcome, "obstacle"> {
  readonly warnings: readonly string[];
  /** Where an unreadable file is wrong. */
  readonly location?: Location;
}

export function failed(file: string, error: unknown): Result {
  const location = error instanceof InputError ? error.location : undefined;
  const status = location ? "unreadable" : "unfinished";
  const reason = isStackOverflow(error) ? "a term is nested too deeply" : messageOf(error);
  const audit = { ...notAudited(file, status), error: reason };
  return { audit, certificates: [], warnings: [], location };
}

export default function run(request: Request): Result {
  try {
    const system = readSystem(request.content, request.file);
    const outcome = auditSystem(system, request);
    return {
      audit: auditData(outcome),
      sample: outcome.sample,
      certificates: request.keepCertificates ? outcome.certificates : [],
      warnings: system.warnings,
    };
  } catch (error) {
    return failed(request.file, error);
  }
}
