import * as job from "../jobs/transfer.js";
import { transferData, type TransferData } from "../report/transfer.js";
import { readAnswer } from "../syntax/answer.js";
import { demand, isSeconds, oneOf } from "./options.js";
import { using, type System } from "./system.js";

export interface TransferOptions {
  /** The semantics of the tool's answer. */
  readonly from: job.ToolSemantics;
  /** For the search for a loop, in seconds. */
  readonly timeout?: number;
}

export interface Transfer extends TransferData {
  readonly certificate?: string;
}

/** Carries the answer in a termination tool's output to the other semantics. */
export function transfer(
  system: System,
  output: string | Uint8Array,
  options: TransferOptions,
): Transfer {
  if (!options?.from) throw new TypeError('the option from is needed: "union-beta" or "hrs"');
  demand(options, { from: oneOf(job.TOOL_SEMANTICS), timeout: isSeconds });
  return using(system, (rules) => {
    const claim = { answer: readAnswer(output, "<output>"), from: options.from };
    const result = job.transfer(rules, claim, { timeout: options.timeout });
    return { ...transferData(result), certificate: result.certificate };
  });
}
