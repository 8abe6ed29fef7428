// Corollary 20: a well-behaved system terminates as an HRS exactly if it does in TermCOMP's
// semantics under one strategy, β first. So a YES carries one way, and a NO the other.
import { match } from "ts-pattern";
import { Engine } from "../rewrite/engine.js";
import type { Form } from "../certificate/layout.js";
import { certificateText } from "../certificate/writer.js";
import type { System } from "../system/system.js";
import { accepted } from "../certificate/accepted.js";
import type { Answer } from "../syntax/answer.js";
import { witness, type LoopOptions, type Witness } from "./witness.js";

export const TOOL_SEMANTICS = ["union-beta", "hrs"] as const;
export type ToolSemantics = (typeof TOOL_SEMANTICS)[number];

export const BRIEF_TIMEOUT = 2;

/** What a tool said, and in which semantics. */
export interface Claim {
  readonly answer: Answer;
  readonly from: ToolSemantics;
}

/** Why an answer follows, or why none does. */
export type Ground =
  | "loop"
  | "loop against the tool"
  | "loop beside the tool"
  | "loop of the HRS alone"
  | "corollary"
  | "no answer"
  | "no link"
  | "wrong way";

export interface Transfer {
  readonly claim: Claim;
  /** The answer in the other semantics, `to`. */
  readonly answer: Answer | "CONFLICT";
  readonly to: ToolSemantics;
  readonly ground: Ground;
  readonly search: Witness;
  /** Of the part that is checked. MAYBE has none. */
  readonly certificate?: string;
}

/** The answer that follows from a tool's claim, and from a brief search for a loop. */
export function transfer(
  system: System,
  claim: Claim,
  { timeout = BRIEF_TIMEOUT, form = "json" }: Omit<LoopOptions, "start"> = {},
): Transfer {
  const search = witness(system, { timeout, form });
  const [answer, ground] = conclusion(claim, search);
  const certificate =
    answer === "MAYBE"
      ? undefined
      : (search.loop?.certificate ?? wellBehavedCertificate(system, form));
  const to = claim.from === "hrs" ? "union-beta" : "hrs";
  return { claim, answer, to, ground, search, certificate };
}

function conclusion(claim: Claim, { loop, gap }: Witness): [Transfer["answer"], Ground] {
  return match({ ...claim, looping: loop !== undefined, linked: gap === undefined })
    .returnType<[Transfer["answer"], Ground]>()
    .with(
      { looping: true, answer: "YES", from: "hrs" },
      { looping: true, answer: "YES", linked: true },
      () => ["CONFLICT", "loop against the tool"],
    )
    .with({ looping: true, answer: "YES" }, () => ["NO", "loop beside the tool"])
    .with({ looping: true, from: "union-beta" }, { looping: true, linked: true }, () => [
      "NO",
      "loop",
    ])
    .with({ looping: true }, () => ["MAYBE", "loop of the HRS alone"])
    .with({ answer: "MAYBE" }, () => ["MAYBE", "no answer"])
    .with({ linked: false }, () => ["MAYBE", "no link"])
    .with({ answer: "YES", from: "union-beta" }, () => ["YES", "corollary"])
    .with({ answer: "NO", from: "hrs" }, () => ["NO", "corollary"])
    .otherwise(() => ["MAYBE", "wrong way"]);
}

function wellBehavedCertificate(system: System, form: Form): string {
  const text = certificateText(Engine.asWritten(system), { command: "witness" }, form, (writer) =>
    writer.wellBehaved(),
  );
  return accepted(text);
}
