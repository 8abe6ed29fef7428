import type { Refusal } from "../certificate/accepted.js";
import type { ProofEvidence } from "../jobs/proof-evidence.js";
import type { Attempt, Undecided } from "../jobs/prove.js";
import type { Semantics } from "../rewrite/semantics.js";
import { compact } from "../support/iterables.js";
import { shownLoop, type ShownLoop } from "./loop.js";
import { obstacleLines, obstacleSentence, shownObstacle, type ShownObstacle } from "./obstacle.js";
import type { Printer } from "./printer.js";
import { proofLines, proofNote, shownProof, type ShownProof } from "./proof.js";
import { evidenceNote, noneFound, refutationLines } from "./witness.js";

export type ProveData = (
  | {
      readonly answer: "YES";
      /** The semantics in which the certificate shows that the answer holds. */
      readonly semantics: readonly Semantics[];
      readonly proof: ShownProof;
    }
  | { readonly answer: "NO"; readonly semantics: readonly Semantics[]; readonly loop: ShownLoop }
  | { readonly answer: "MAYBE"; readonly reason: string; readonly obstacle?: ShownObstacle }
) & {
  /** Set if the checker refused a proof or a loop that the search found. */
  readonly refusal?: Refusal;
};

type Open = Attempt & Undecided;

export function proveData(result: Attempt, print?: Printer): ProveData {
  const { answer, proof, evidence, refusal } = result;
  const refused = refusal && { refusal };
  if (answer === "YES")
    return { answer, semantics: [...proof.shows], proof: shownProof(proof), ...refused };
  if (answer === "NO") {
    const loop = shownLoop(evidence.loop!, print);
    return { answer, semantics: evidence.refutes, loop, ...refused };
  }
  const obstacle = result.obstacle && { obstacle: shownObstacle(result.obstacle, print) };
  return { answer, reason: reasons(result).join(" "), ...obstacle, ...refused };
}

export function proveLines(result: Attempt, print: Printer): string[] {
  const { answer, proof, evidence, link } = result;
  if (answer === "YES") return [answer, ...proofLines(proof), ...groundsOfYes(proof)];
  if (answer === "MAYBE") return [answer, ...undecidedLines(result, print)];
  const isOfOtherReading = link.kind === "plain matching" && evidence.relation === "hrs";
  return compact([
    answer,
    ...refutationLines(evidence, link, print),
    isOfOtherReading &&
      "It accepts a loop with plain matching too, which `--semantics union-beta` shows.",
  ]);
}

/** The outcome in a few words, for a table. */
export function proveNote(result: Attempt): string {
  const { answer, proof, evidence } = result;
  if (answer === "YES") return proofNote(proof);
  if (answer === "NO") return evidenceNote(evidence);
  const stuck = result.obstacle && obstacleSentence(result.obstacle);
  return compact([undecidedSentence(result), stuck]).join(" ");
}

export function undecidedSentence({ miss, sought, refusal }: Open): string {
  return noneFound(sought.join(" or "), miss, refusal);
}

/** Why there is no answer, and where the proof is stuck. */
export function undecidedLines(result: Open, print: Printer): string[] {
  return [...reasons(result), ...(result.obstacle ? obstacleLines(result.obstacle, print) : [])];
}

function reasons(result: Open): string[] {
  const { miss, unsupported, link } = result;
  if (miss.kind === "unsupported") return [undecidedSentence(result)];
  return compact([
    undecidedSentence(result),
    ...Array.from(
      unsupported,
      ([goal, { message }]) => `The search for a ${goal} gave up: ${message}.`,
    ),
    link.kind === "plain matching" &&
      "This file means plain matching, so only an answer that holds for plain matching counts.",
  ]);
}

function groundsOfYes({ shows }: ProofEvidence): string[] {
  const meaning = shows.includes("union-beta")
    ? "the system terminates both as an HRS and under union-beta"
    : "the HRS terminates. It shows nothing of union-beta";
  return [
    `The checker accepts the proof: ${meaning}.`,
    "That rests on how the file was read, on the checker, and on theorems proved in Coq.",
  ];
}
