import { check } from "../checker/index.js";
import { UnsupportedError } from "../support/errors.js";

/** The certificate, once the checker has accepted it. A rejection is a fault of the engine. */
export function accepted(certificate: string): string {
  const { status, report } = check(certificate);
  if (status === "CERTIFIED") return certificate;
  const message = [`the checker says ${status} to the certificate`, ...report].join("\n");
  throw status === "UNSUPPORTED" ? new UnsupportedError(message) : new Error(message);
}
