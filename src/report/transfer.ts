import { match } from "ts-pattern";
import type { ToolSemantics, Transfer } from "../jobs/transfer.js";
import type { Answer } from "../syntax/answer.js";
import { loopLines, shownLoop, type ShownLoop } from "./loop.js";
import type { Printer } from "./printer.js";
import { gapSentence, missSentence } from "./witness.js";

const SEMANTICS_NAMES: Record<ToolSemantics, string> = {
  "union-beta": "in TermCOMP's semantics (union-beta)",
  hrs: "as an HRS",
};

export interface TransferData {
  /** The answer in the other semantics, `to`. */
  readonly answer: Answer | "CONFLICT";
  readonly to: ToolSemantics;
  /** Why that follows, or why nothing does. */
  readonly reasons: readonly string[];
  /** The part that the checker verified. */
  readonly checked?: string;
  /** The part that rests on the tool's word. */
  readonly trusted?: string;
  readonly from: ToolSemantics;
  readonly tool: Answer;
  readonly loop?: ShownLoop;
}

export function transferData(result: Transfer): TransferData {
  const { answer, to, claim, search } = result;
  return {
    answer,
    to,
    reasons: reasons(result),
    ...basis(result),
    from: claim.from,
    tool: claim.answer,
    loop: search.loop && shownLoop(search.loop),
  };
}

export function transferLines(result: Transfer, print?: Printer): string[] {
  const { answer, to, claim, search } = result;
  const { checked, trusted = "nothing" } = basis(result);
  const said = `The tool says ${claim.answer} ${SEMANTICS_NAMES[claim.from]}.`;
  return [
    answer,
    answer === "CONFLICT" ? said : `${said} The answer ${SEMANTICS_NAMES[to]} is ${answer}.`,
    ...reasons(result),
    ...(search.loop ? loopLines(search.loop, print) : []),
    ...(checked ? [`Checked: ${checked}.`, `On the tool's word: ${trusted}.`] : []),
  ];
}

function reasons({ ground, claim, search }: Transfer): string[] {
  const gap = search.gap ? [gapSentence(search.gap)] : [];
  const because = match(ground)
    .with("loop", () => gap)
    .with("loop against the tool", () => ["A certified loop contradicts the tool."])
    .with("loop beside the tool", () => [...gap, "So the loop does not contradict the tool."])
    .with("loop of the HRS alone", () => [...gap, "So the loop below holds for the HRS alone."])
    .with("corollary", () => [`By Corollary 20 the tool's ${claim.answer} carries over.`])
    .with("no answer", () => ["That leaves nothing to carry over."])
    .with("no link", () => [...gap, "So the tool's answer does not carry over."])
    .with("wrong way", () => [
      claim.answer === "NO"
        ? "A union-beta NO does not carry over: its derivation may put off β steps for ever."
        : "An HRS YES does not carry over: it says nothing of derivations that put off β steps.",
    ])
    .exhaustive();
  return search.miss ? [...because, missSentence(search.miss)] : because;
}

function basis({ answer, claim, search }: Transfer): Pick<TransferData, "checked" | "trusted"> {
  if (answer === "MAYBE") return {};
  if (search.loop) {
    const where = search.gap ? "as an HRS" : "in either semantics";
    return { checked: `the loop, so the system does not terminate ${where}` };
  }
  const verb = answer === "YES" ? "terminates" : "does not terminate";
  return {
    checked: "the system is well-behaved",
    trusted: `it ${verb} ${SEMANTICS_NAMES[claim.from]}`,
  };
}
