import { decodeCertificate, unfoldable, type CertificateText } from "../../certificate/decode.js";
import { check } from "../../checker/index.js";
import { messageOf } from "../../support/errors.js";
import { firstDifference, type Difference } from "./compare.js";
import { engineFor, rederive, reductsPlanOf } from "./rederive.js";

export interface Regression {
  /** "rejected" and "unsupported" are verdicts on the stored certificate, "invalid" on today's. */
  readonly kind: "unchanged" | "rejected" | "unsupported" | "invalid" | Difference["kind"];
  readonly where?: string;
  readonly details: readonly string[];
  /** Today's certificate, if it differs and the checker accepts it. */
  readonly replacement?: CertificateText;
}

/** Checks a stored certificate, derives it again with today's engine, and compares the two. */
export function regress(text: CertificateText, file: string): Regression {
  const before = check(text);
  if (before.status !== "CERTIFIED") {
    const kind = before.status === "REJECTED" ? "rejected" : "unsupported";
    return { kind, details: before.report };
  }
  const stored = decodeCertificate(text, file);
  if (reductsPlanOf(stored.origin))
    for (const { source } of stored.derivations) unfoldable(source, file);
  try {
    const engine = engineFor(stored);
    const today = rederive(stored, engine);
    const verdict = check(today.text);
    const difference = firstDifference(stored, decodeCertificate(today.text, file), engine);
    if (verdict.status !== "CERTIFIED") {
      const reasons = verdict.report.map((line) => `checker: ${line}`);
      return {
        kind: "invalid",
        where: difference?.where,
        details: [...(difference?.details ?? []), ...reasons],
      };
    }
    if (!difference) return { kind: "unchanged", details: [] };
    return { ...difference, replacement: today.whole ? today.text : undefined };
  } catch (error) {
    // The checker has accepted this request once, so an engine that fails on it has regressed.
    return { kind: "invalid", details: [`the engine fails: ${messageOf(error)}`] };
  }
}

/** A forged certificate has regressed if the checker no longer rejects it. */
export function regressForged(text: CertificateText): Regression {
  const { status } = check(text);
  if (status !== "CERTIFIED") return { kind: "unchanged", details: [] };
  return { kind: "invalid", details: ["the checker accepts this forged certificate"] };
}
