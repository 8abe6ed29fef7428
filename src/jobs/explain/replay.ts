// Finds the steps of a checked certificate by their numbers, which run from 1 through all claims.
import type { StoredCertificate, StoredDerivation } from "../../certificate/decode.js";
import { stepAt, type Step } from "../../rewrite/engine.js";
import type { Form } from "../../certificate/layout.js";
import { certificateText } from "../../certificate/writer.js";
import { check } from "../../checker/index.js";
import { Cursor } from "../../rewrite/cursor.js";
import { UnsupportedError, UsageError } from "../../support/errors.js";
import { count, figure } from "../../support/text.js";
import { Place } from "../../term/position.js";
import type { Term } from "../../term/term.js";

export interface ReplayedStep extends Step {
  readonly number: number;
  readonly derivation: StoredDerivation;
  /** The whole term before the step. */
  readonly source: Term;
}

export function stepCount(derivations: readonly StoredDerivation[]): number {
  return derivations.reduce((sum, { length }) => sum + length, 0);
}

/** The steps with the given numbers, in order. The others cost no more than their redexes. */
export function* replay(
  { derivations }: StoredCertificate,
  numbers: readonly number[],
): Generator<ReplayedStep> {
  let first = 1;
  for (const derivation of derivations) {
    const wanted = numbers.filter((n) => n >= first && n < first + derivation.length);
    const last = Math.max(...wanted);
    const cursor = new Cursor(derivation.source);
    for (let number = first; number <= last; number++) {
      const { position, square } = derivation.step(number - first);
      if (wanted.includes(number)) {
        const source = cursor.whole();
        const place = Place.at(source, cursor.pathAfter(position));
        yield { ...stepAt(place, square), number, derivation, source };
      }
      cursor.follow(position);
      cursor.focus = square.reduct;
    }
    first += derivation.length;
  }
}

export function stepNumbered(certificate: StoredCertificate, number: number): ReplayedStep {
  const [step] = replay(certificate, [number]);
  if (step) return step;
  const total = count(stepCount(certificate.derivations), "step");
  throw new UsageError(`there is no step ${figure(number)}: the certificate has ${total}`);
}

/** One step as a certificate that stands alone, and that the checker has accepted. */
export function cutOut(certificate: StoredCertificate, number: number, form: Form): string {
  const step = stepNumbered(certificate, number);
  const text = certificateText(certificate, { command: "explain" }, form, (writer) =>
    writer.derivation(step.source, [step]),
  );
  const verdict = check(text);
  if (verdict.status === "CERTIFIED") return text;
  const { status, report } = verdict;
  const problem = `step ${figure(number)} on its own is ${status}, so it was not written`;
  throw new UnsupportedError([problem, ...report].join("\n"));
}
