import { check } from "../checker/index.js";
import { UnsupportedError } from "../support/errors.js";

/** The certificate, once the checker has accepted it. A rejection is a fault of the engine. */
export function accepted(certificate: string): string {
  const verdict = check(certificate);
  if (verdict.status === "CERTIFIED") return certificate;
  const { status, report } = verdict;
  const message = [`the checker says ${status} to the certificate`, ...report].join("\n");
  throw status === "UNSUPPORTED" ? new UnsupportedError(message) : new Error(message);
}
