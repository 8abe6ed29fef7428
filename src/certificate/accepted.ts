// The one way in which a job has its own certificate checked, and tells of a refusal.
import { check, type CheckOptions, type Status, type Verdict } from "../checker/index.js";
import { UnsupportedError } from "../support/errors.js";

/** The checker's no to a certificate that hrscert made. It is plain data, as JSON shows it. */
export interface Refusal {
  /** UNSUPPORTED for a limit of the checker, REJECTED for a fault of hrscert. */
  readonly status: Exclude<Status, "CERTIFIED">;
  /** The id of the limit, or of the broken condition. */
  readonly condition: string;
  readonly message: string;
}

/** `what` names the certificate for the user: "the certificate of a loop". */
export function refusalIn(verdict: Verdict, what: string): Refusal | undefined {
  const { status, failure } = verdict;
  if (status === "CERTIFIED") return undefined;
  // The indented lines are labelled details. A front may show only one line of a message.
  const report = verdict.report.map((line) => line.replace(/^ +([^:]+): +/, "– $1: ")).join(" ");
  const message = `the checker says ${status} to ${what}: ${report}`;
  return { status, condition: failure!.condition, message };
}

/** For a job that has a result even so. It must hand the refusal on with that. */
export function refusalOf(
  certificate: string,
  what: string,
  demand?: CheckOptions,
): Refusal | undefined {
  return refusalIn(check(certificate, demand), what);
}

/** For a job that has no result without it: the certificate, once the checker has accepted it. */
export function accepted(certificate: string, what: string = "the certificate"): string {
  const refusal = refusalOf(certificate, what);
  if (refusal) throw errorOf(refusal);
  return certificate;
}

/** A rejection is an internal fault, and must not pass for input that is out of reach. */
export function errorOf({ status, message }: Refusal): Error {
  return status === "UNSUPPORTED" ? new UnsupportedError(message) : new Error(message);
}

/** The one to tell of. A fault matters more than a limit. */
export function gravestRefusal(...refusals: readonly (Refusal | undefined)[]): Refusal | undefined {
  return refusals.find((refusal) => refusal?.status === "REJECTED") ?? refusals.find(Boolean);
}
