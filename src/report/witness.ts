import { match } from "ts-pattern";
import type { Gap, Miss, Witness } from "../jobs/witness.js";
import { showViolation } from "../system/violation.js";
import { loopLines, shownLoop, type ShownLoop } from "./loop.js";
import type { Printer } from "./printer.js";

export type WitnessData =
  | { readonly answer: "MAYBE"; readonly reason: string }
  | {
      readonly answer: "NO";
      /** Those in which the answer holds. */
      readonly semantics: readonly ("hrs" | "union-beta")[];
      readonly loop: ShownLoop;
    };

export function witnessData({ loop, miss, gap }: Witness): WitnessData {
  if (!loop) return { answer: "MAYBE", reason: missSentence(miss) };
  return { answer: "NO", semantics: gap ? ["hrs"] : ["hrs", "union-beta"], loop: shownLoop(loop) };
}

export function witnessLines({ loop, miss, gap }: Witness, print?: Printer): string[] {
  if (!loop) return ["MAYBE", missSentence(miss)];
  const meaning = gap
    ? "the HRS does not terminate. Nothing follows for union-beta"
    : "the system terminates neither as an HRS nor under union-beta";
  return [
    "NO",
    ...loopLines(loop, print),
    ...(gap ? [gapSentence(gap)] : []),
    `The checker accepts the loop: ${meaning}.`,
  ];
}

export function missSentence(miss: Miss): string {
  return match(miss)
    .with({ kind: "unsupported" }, ({ error }) => `${error.message}.`)
    .with({ kind: "timed out" }, ({ timeout }) => `No loop was found in ${timeout} s.`)
    .with({ kind: "exhausted" }, () => "No loop was found, and the search has nothing left to try.")
    .exhaustive();
}

export function gapSentence(gap: Gap): string {
  return gap.kind === "not well-behaved"
    ? `The system is not well-behaved: ${showViolation(gap.violation)}.`
    : "This XML file applies a variable on the left. A union-beta tool reads that with plain " +
        "matching, so its rules are not the ones that hrscert reads.";
}
