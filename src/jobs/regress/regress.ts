import { decodeCertificate, unfoldable, type CertificateText } from "../../certificate/decode.js";
import { check, type Verdict } from "../../checker/index.js";
import { firstDifference, type Difference } from "./compare.js";
import { engineFor, rederive, reductsPlanOf } from "./rederive.js";

export interface Regression {
  /** "rejected" and "unsupported" are verdicts on the stored certificate, "invalid" on today's. */
  readonly kind: "unchanged" | "rejected" | "unsupported" | "invalid" | Difference["kind"];
  readonly difference?: Difference;
  /** The checker's verdict, where that is what is wrong. */
  readonly verdict?: Verdict;
  /** What the engine threw. */
  readonly error?: unknown;
  /** Today's certificate, if it differs and the checker accepts it. */
  readonly replacement?: CertificateText;
}

/** Checks a stored certificate, derives it again with today's engine, and compares the two. */
export function regress(text: CertificateText, file: string): Regression {
  const before = check(text);
  if (before.status !== "CERTIFIED")
    return { kind: before.status === "REJECTED" ? "rejected" : "unsupported", verdict: before };
  const stored = decodeCertificate(text, file);
  if (reductsPlanOf(stored.origin))
    for (const { source } of stored.derivations) unfoldable(source, file);
  try {
    const engine = engineFor(stored);
    const today = rederive(stored, engine);
    const verdict = check(today.text);
    const difference = firstDifference(stored, decodeCertificate(today.text, file), engine);
    if (verdict.status !== "CERTIFIED") return { kind: "invalid", difference, verdict };
    if (!difference) return { kind: "unchanged" };
    return { kind: difference.kind, difference, replacement: today.whole ? today.text : undefined };
  } catch (error) {
    // The checker has accepted this request once, so an engine that fails on it has regressed.
    return { kind: "invalid", error };
  }
}

/** A forged certificate has regressed if the checker no longer rejects it. */
export function regressForged(text: CertificateText): Regression {
  const verdict = check(text);
  return verdict.status === "CERTIFIED" ? { kind: "invalid", verdict } : { kind: "unchanged" };
}
