import * as job from "../jobs/witness.js";
import { printerFor } from "../report/printer.js";
import { witnessData, type WitnessData } from "../report/witness.js";
import { resultOf } from "../rewrite/step-set.js";
import { SEMANTICS_NAMES, type SemanticsName } from "../rewrite/one-semantics.js";
import { readTerm } from "../syntax/read.js";
import type { System as Rules } from "../system/system.js";
import {
  demand,
  demandValues,
  isNotation,
  isSeconds,
  isText,
  oneOf,
  wholeNumber,
} from "./options.js";
import type { NotationOption } from "./options.js";
import { using, whole, type System } from "./system.js";

export interface LoopOptions extends NotationOption {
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

export interface WitnessOptions extends LoopOptions {
  /** What to refute; "termination" by default. */
  readonly property?: job.Property;
  /** "hrs" by default. */
  readonly semantics?: SemanticsName;
  /** Stops the search at the same point on every machine. */
  readonly maxWork?: number;
}

export type Witness = WitnessData & { readonly certificate?: string };

const TESTS = { timeout: isSeconds, start: isText, notation: isNotation };
const ALL_TESTS = {
  ...TESTS,
  property: oneOf(job.PROPERTIES),
  semantics: oneOf(SEMANTICS_NAMES),
  maxWork: wholeNumber(1),
};

/** NO with a loop or a peak that the checker has accepted, or MAYBE with the reason. */
export function witness(system: System, options: WitnessOptions = {}): Witness {
  demand(options, ALL_TESTS);
  return using(system, (rules) => {
    const result = search(rules, options);
    const data = witnessData(result, printerFor(options.notation, rules));
    return { ...data, certificate: result.evidence?.certificate };
  });
}

/** A loop that the checker has accepted. Finding none says nothing about termination. */
export function findLoop(system: System, options: LoopOptions = {}): Loop | undefined {
  demandValues(options, TESTS);
  return using(system, (rules) => {
    const { evidence } = search(rules, { timeout: options.timeout, start: options.start });
    if (!evidence?.loop) return undefined;
    const { loop, transformed, certificate } = evidence;
    const print = printerFor(options.notation, rules);
    const terms = [loop.source, ...loop.steps.map(resultOf)].map((s) => print(whole(s)));
    return { terms, transformed, certificate };
  });
}

function search(rules: Rules, { start, ...options }: WitnessOptions): job.Witness {
  const term = start === undefined ? undefined : readTerm(rules, start);
  return job.witness(rules, { ...options, start: term });
}
