import * as job from "../jobs/regress/regress.js";
import { regressData, type RegressData } from "../report/regress.js";
import { certificateOf } from "./certificate.js";
import { demand, isFlag } from "./options.js";
import { withinStack } from "./system.js";

export interface RegressOptions {
  /** Asks for today's certificate, if it differs and the checker accepts it. */
  readonly update?: boolean;
  /** The certificate is a forgery, and has regressed if the checker accepts it. */
  readonly forged?: boolean;
}

export interface Regression extends RegressData {
  readonly updated: boolean;
  /** With `update`, what should take the stored certificate's place. */
  readonly certificate?: string;
}

/** Derives a stored certificate again with today's engine, and compares the two. */
export function regress(
  certificate: string | Uint8Array,
  options: RegressOptions = {},
): Regression {
  demand(options, { update: isFlag, forged: isFlag });
  const text = certificateOf(certificate);
  return withinStack(() => {
    const result = options.forged ? job.regressForged(text) : job.regress(text, "<certificate>");
    const today = options.update ? result.replacement : undefined;
    if (today === undefined) return { ...regressData(result), updated: false };
    const joined = typeof today === "string" ? today : `${[...today].join("\n")}\n`;
    return { ...regressData(result), updated: true, certificate: joined };
  });
}
