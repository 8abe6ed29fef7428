import * as job from "../jobs/witness.js";
import { witnessData, type WitnessData } from "../report/witness.js";
import { resultOf } from "../rewrite/step-set.js";
import { readTerm } from "../syntax/read.js";
import type { System as Rules } from "../system/system.js";
import { printTerm } from "../term/print.js";
import { demand, demandValues, isSeconds, isText } from "./options.js";
import { using, whole, type System } from "./system.js";

export interface LoopOptions {
  /** In seconds. */
  readonly timeout?: number;
  readonly start?: string;
}

export interface Loop {
  /** s, then the term after each step. The last is C[sσ]. */
  readonly terms: readonly string[];
  /** If set, the loop is one of the HRS only, and says nothing of TermCOMP's semantics. */
  readonly transformed: boolean;
  readonly certificate: string;
}

export type Witness = WitnessData & { readonly certificate?: string };

const TESTS = { timeout: isSeconds, start: isText };

/** NO with a loop that the checker has accepted, or MAYBE with the reason. */
export function witness(system: System, options: LoopOptions = {}): Witness {
  demand(options, TESTS);
  return using(system, (rules) => {
    const result = search(rules, options);
    return { ...witnessData(result), certificate: result.loop?.certificate };
  });
}

/** A loop that the checker has accepted. Finding none says nothing about termination. */
export function findLoop(system: System, options: LoopOptions = {}): Loop | undefined {
  demandValues(options, TESTS);
  return using(system, (rules) => {
    const { loop } = search(rules, options);
    if (!loop) return undefined;
    const { source, transformed, certificate } = loop;
    const terms = [source, ...loop.steps.map(resultOf)].map((s) => printTerm(whole(s)));
    return { terms, transformed, certificate };
  });
}

function search(rules: Rules, { timeout, start }: LoopOptions): job.Witness {
  const term = start === undefined ? undefined : readTerm(rules, start);
  return job.witness(rules, { timeout, start: term });
}
