import * as job from "../jobs/transfer.js";
import { printerFor } from "../report/printer.js";
import { transferData, type TransferData } from "../report/transfer.js";
import { SEMANTICS_NAMES, type SemanticsName } from "../rewrite/one-semantics.js";
import { readToolOutput } from "../syntax/answer.js";
import {
  demand,
  isNotation,
  isSeconds,
  oneOf,
  wholeNumber,
  type NotationOption,
} from "./options.js";
import { using, type System } from "./system.js";

export interface TransferOptions extends NotationOption {
  /** The semantics of the tool's answer. */
  readonly from: SemanticsName;
  /** For the search for a loop, in seconds. */
  readonly timeout?: number;
  /** Stops each search at the same point on every machine. */
  readonly maxWork?: number;
}

export interface Transfer extends TransferData {
  readonly certificate?: string;
  /** Of `toolLoop`. */
  readonly toolCertificate?: string;
}

/** Carries the answer in a termination tool's output to the other semantics. */
export function transfer(
  system: System,
  output: string | Uint8Array,
  options: TransferOptions,
): Transfer {
  if (!options?.from) throw new TypeError('the option from is needed: "union-beta" or "hrs"');
  demand(options, {
    from: oneOf(SEMANTICS_NAMES),
    timeout: isSeconds,
    maxWork: wholeNumber(1),
    notation: isNotation,
  });
  return using(system, (rules) => {
    const claim = { ...readToolOutput(rules, output, "<output>"), from: options.from };
    const result = job.transfer(rules, claim, options);
    const toolCertificate = result.toolSearch?.evidence?.certificate;
    const data = transferData(result, printerFor(options.notation, rules));
    return { ...data, certificate: result.certificate, toolCertificate };
  });
}
