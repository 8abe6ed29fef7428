// Picks what to show of a certificate. Nothing is decoded, let alone shown, before it is checked.
import { decodeCertificate } from "../../certificate/decode.js";
import type { CertificateText, StoredCertificate } from "../../certificate/decode.js";
import { check, type Verdict } from "../../checker/index.js";
import { replay, stepCount, stepNumbered, type ReplayedStep } from "./replay.js";

/** Of more steps than these together, the first and the last are shown. */
const FIRST_STEPS = 6;
const LAST_STEPS = 2;

export interface ExplainOptions {
  /** The text of a strict ARI file, which the certificate must be about. */
  readonly system?: string;
  /** The only step to show. */
  readonly step?: number;
}

export interface Explanation {
  readonly request: ExplainOptions;
  readonly verdict: Verdict;
  /** Only if the checker accepted it. */
  readonly certificate?: StoredCertificate;
  /** The steps to show, in order. */
  readonly steps: readonly ReplayedStep[];
}

export function explain(text: CertificateText, request: ExplainOptions = {}): Explanation {
  const verdict = check(text, { system: request.system });
  if (verdict.status !== "CERTIFIED") return { request, verdict, steps: [] };
  const certificate = decodeCertificate(text, "the certificate");
  const steps =
    request.step === undefined
      ? [...replay(certificate, selection(certificate))]
      : [stepNumbered(certificate, request.step)];
  return { request, verdict, certificate, steps };
}

/** The first steps, the last, and the start of the first loop, which is too important to skip. */
function selection({ derivations }: StoredCertificate): number[] {
  const total = stepCount(derivations);
  const loop = derivations.findIndex(({ loop }) => loop);
  return [
    ...Array.from({ length: FIRST_STEPS }, (_, i) => i + 1),
    ...Array.from({ length: LAST_STEPS }, (_, i) => total - i),
    ...(loop >= 0 ? [stepCount(derivations.slice(0, loop)) + 1] : []),
  ];
}
