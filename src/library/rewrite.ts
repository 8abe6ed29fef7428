import type { Form } from "../certificate/layout.js";
import { DEFAULT_PLAN } from "../certificate/rewrite.js";
import * as job from "../jobs/rewrite.js";
import { printerFor } from "../report/printer.js";
import { rewriteData } from "../report/rewrite.js";
import { traceData, type TraceData } from "../report/trace.js";
import { DIRECTIONS } from "../rewrite/square.js";
import { STRATEGIES } from "../rewrite/strategy.js";
import { readTerm } from "../syntax/read.js";
import { demandValues, isFlag, isForm, isNotation, oneOf, wholeNumber } from "./options.js";
import type { NotationOption } from "./options.js";
import { using, whole, type System } from "./system.js";

export interface RewriteOptions
  extends NotationOption, Partial<Omit<job.RewritePlan, "onProgress" | "onTerm">> {
  /** Asks for every term of the run. */
  readonly trace?: boolean;
  /** Asks for a certificate in this form. */
  readonly certificate?: Form;
}

export interface Rewriting {
  readonly steps: number;
  readonly normal: boolean;
  readonly result: string;
  /** Set if the certificate is past the checker's limits, to the id of the limit. */
  readonly checkerLimit?: string;
  readonly trace?: readonly TraceData[];
  readonly certificate?: string;
}

export function rewrite(system: System, term: string, options: RewriteOptions = {}): Rewriting {
  demandValues(options, {
    strategy: oneOf(STRATEGIES),
    direction: oneOf(DIRECTIONS),
    maxSteps: wholeNumber(0),
    seed: Number.isSafeInteger,
    semantics: oneOf(["hrs"]),
    complete: isFlag,
    trace: isFlag,
    certificate: isForm,
    notation: isNotation,
  });
  const {
    strategy = DEFAULT_PLAN.strategy,
    direction = DEFAULT_PLAN.direction,
    maxSteps = DEFAULT_PLAN.maxSteps,
    seed = DEFAULT_PLAN.seed,
    semantics,
    complete,
    certificate: form,
  } = options;
  const plan = { strategy, direction, maxSteps, seed, semantics, complete };
  return using(system, (rules) => {
    const print = printerFor(options.notation, rules);
    const parts: string[] = [];
    const sink = form && { form, write: (text: string) => void parts.push(text) };
    const trace: TraceData[] | undefined = options.trace ? [] : undefined;
    const onTerm = trace && ((traced: job.Traced) => void trace.push(traceData(traced, print)));
    const run = job.rewrite(rules, readTerm(rules, term), { ...plan, onTerm }, sink);
    whole(run.result);
    return {
      ...rewriteData(run, print),
      ...(trace && { trace }),
      ...(form && { certificate: parts.join("") }),
    };
  });
}
