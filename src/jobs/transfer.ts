// Corollary 20: a well-behaved system terminates as an HRS exactly if it does in TermCOMP's
// semantics under one strategy, β first. So a YES carries one way, and a NO the other.
import { match } from "ts-pattern";
import { Engine } from "../rewrite/engine.js";
import type { Form } from "../certificate/layout.js";
import { certificateText } from "../certificate/writer.js";
import type { System } from "../system/system.js";
import { firstOf, showViolation } from "../system/violation.js";
import { wellBehavedViolation } from "../system/well-behaved.js";
import { accepted } from "../certificate/accepted.js";
import type { Answer } from "../syntax/answer.js";
import { searchForLoop, type CertifiedLoop, type LoopOptions } from "./witness.js";

export const TOOL_SEMANTICS = ["union-beta", "hrs"] as const;
export type ToolSemantics = (typeof TOOL_SEMANTICS)[number];

export const BRIEF_TIMEOUT = 2;

/** What a tool said, and in which semantics. */
export interface Claim {
  readonly answer: Answer;
  readonly from: ToolSemantics;
}

export interface Transfer {
  /** The answer in the other semantics, `to`. */
  readonly answer: Answer | "CONFLICT";
  readonly to: ToolSemantics;
  /** Why that follows, or why nothing does. */
  readonly reasons: readonly string[];
  /** The part that the checker verified. */
  readonly checked?: string;
  /** The part that rests on the tool's word. */
  readonly trusted?: string;
  readonly loop?: CertifiedLoop;
  /** Of the part that is checked. MAYBE has none. */
  readonly certificate?: string;
}

export const SEMANTICS_NAMES: Record<ToolSemantics, string> = {
  "union-beta": "in TermCOMP's semantics (union-beta)",
  hrs: "as an HRS",
};

/** Why Corollary 20 does not link the file's two semantics, if it does not. */
export function missingLink(system: System): string | undefined {
  if (system.plainMatching) {
    return (
      "This XML file applies a variable on the left. A union-beta tool reads that with plain " +
      "matching, so its rules are not the ones that hrscert reads."
    );
  }
  const violation = firstOf(system.rules, wellBehavedViolation);
  return violation && `The system is not well-behaved: ${showViolation(violation)}.`;
}

/** The answer that follows from a tool's claim, and from a brief search for a loop. */
export function transfer(
  system: System,
  { answer, from }: Claim,
  { timeout = BRIEF_TIMEOUT, form = "json" }: Omit<LoopOptions, "start"> = {},
): Transfer {
  const to = from === "hrs" ? "union-beta" : "hrs";
  const gap = missingLink(system);
  const { loop, reason: noLoop } = searchForLoop(system, { timeout, form });
  const because = (...reasons: (string | undefined)[]): string[] =>
    reasons.filter((reason) => reason !== undefined);

  const byLoop = (result: "NO" | "CONFLICT", ...reasons: (string | undefined)[]): Transfer => ({
    answer: result,
    to,
    reasons: because(...reasons),
    checked: `the loop, so the system does not terminate ${gap ? "as an HRS" : "in either semantics"}`,
    loop,
    certificate: loop!.certificate,
  });
  const byCorollary = (verb: string): Transfer => ({
    answer,
    to,
    reasons: because(`By Corollary 20 the tool's ${answer} carries over.`, noLoop),
    checked: "the system is well-behaved",
    trusted: `it ${verb} ${SEMANTICS_NAMES[from]}`,
    certificate: wellBehavedCertificate(system, form),
  });
  const maybe = (...reasons: (string | undefined)[]): Transfer => ({
    answer: "MAYBE",
    to,
    reasons: because(...reasons, noLoop),
    loop,
  });

  const conflict = (): Transfer => byLoop("CONFLICT", "A certified loop contradicts the tool.");
  return match({ answer, from, looping: loop !== undefined, linked: gap === undefined })
    .with({ looping: true, answer: "YES", from: "hrs" }, conflict)
    .with({ looping: true, answer: "YES", linked: true }, conflict)
    .with({ looping: true, answer: "YES" }, () =>
      byLoop("NO", gap, "So the loop does not contradict the tool."),
    )
    .with({ looping: true, from: "union-beta" }, { looping: true, linked: true }, () =>
      byLoop("NO", gap),
    )
    .with({ looping: true }, () => maybe(gap, "So the loop below holds for the HRS alone."))
    .with({ answer: "MAYBE" }, () => maybe("That leaves nothing to carry over."))
    .with({ linked: false }, () => maybe(gap, "So the tool's answer does not carry over."))
    .with({ answer: "YES", from: "union-beta" }, () => byCorollary("terminates"))
    .with({ answer: "NO", from: "hrs" }, () => byCorollary("does not terminate"))
    .with({ answer: "NO" }, () =>
      maybe("A union-beta NO does not carry over: its derivation may put off β steps for ever."),
    )
    .with({ answer: "YES" }, () =>
      maybe("An HRS YES does not carry over: it says nothing of derivations that put off β steps."),
    )
    .exhaustive();
}

function wellBehavedCertificate(system: System, form: Form): string {
  const text = certificateText(Engine.asWritten(system), { command: "witness" }, form, (writer) =>
    writer.wellBehaved(),
  );
  return accepted(text);
}
