import type { AuditPlan } from "../jobs/audit/audit.js";
import { undecided, type FileAudit } from "../jobs/audit/result.js";
import { auditWithin } from "../jobs/audit/timed.js";
import { auditData } from "../report/audit/data.js";
import { printerFor } from "../report/printer.js";
import { refusalWarnings } from "../report/warnings.js";
import { tookOver } from "../support/deadline.js";
import {
  demand,
  isFlag,
  isForm,
  isNotation,
  isSeconds,
  oddValues,
  wholeNumber,
} from "./options.js";
import type { CertificateOption, NotationOption, Warned } from "./options.js";
import { using, type System } from "./system.js";

export interface AuditOptions
  extends Partial<Omit<AuditPlan, "form">>, NotationOption, CertificateOption {
  /** In seconds. By default there is no limit. */
  readonly timeout?: number;
}

export interface Audit extends FileAudit, Warned {
  /** Of the verdict, unless that is UNKNOWN. */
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
    timeout: isSeconds,
    certificate: isForm,
    notation: isNotation,
  });
  const { seed = 1, terms, complete, timeout = Infinity, certificate: form } = options;
  return using(system, (rules) => {
    const outcome = auditWithin(rules, { seed, terms, complete, form }, timeout);
    const data = outcome
      ? auditData(outcome, printerFor(options.notation, rules))
      : undecided(rules.file, "unfinished", tookOver(timeout));
    return {
      ...data,
      certificate: outcome?.decision.certificate,
      certificates: outcome?.certificates ?? [],
      warnings: [...oddValues(options), ...refusalWarnings(data.refusal)],
    };
  });
}
