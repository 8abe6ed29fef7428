import type { Classes } from "../../system/classify.js";

/** A step as text: the rule, and the whole term after it. */
export interface ShownStep {
  readonly rule: number;
  readonly result: string;
}

/** A term, and its reducts in each semantics. */
export interface Disagreement {
  readonly term: string;
  readonly stmrs: readonly ShownStep[];
  readonly hrs: readonly ShownStep[];
}

/** The two semantics disagree on a well-behaved system: a fault in the engine or the theorem. */
export interface Mismatch extends Disagreement {
  /** Set if the engine failed on the term instead. */
  readonly fault?: string;
}

/** They disagree on a system that is not well-behaved, as they may. It is not certified. */
export interface Divergence extends Disagreement {
  /** Whether the reducts are the same once they are η-expanded. */
  readonly onlyByEta: boolean;
}

export interface Rejection {
  readonly term: string;
  readonly report: readonly string[];
}

const COUNTERS = [
  "rules",
  "rulesFired",
  "terms",
  "steps",
  "betaSteps",
  "certified",
  "rejected",
  "mismatches",
  "capped",
] as const;

/** `steps` are distinct in term, rule, place or result; `capped` counts terms. */
export type Counts = Record<(typeof COUNTERS)[number], number>;

/** The audit of one file. It is plain data, so that it can pass between threads. */
export interface FileAudit extends Counts {
  readonly file: string;
  /** "transformed": the well-behaved form was audited. "skipped": there is no such form. */
  readonly status: "audited" | "transformed" | "skipped" | "unfinished" | "unreadable";
  /** For the last three statuses, why. */
  readonly error?: string;
  readonly classes?: Classes;
  /** For each rule, the number of steps that it made. */
  readonly stepsByRule: readonly number[];
  /** The first few, shrunk. */
  readonly mismatchExamples: readonly Mismatch[];
  readonly rejectionExamples: readonly Rejection[];
  readonly divergence?: Divergence;
}

export interface Summary extends Counts {
  readonly files: number;
  readonly audited: number;
  readonly transformed: number;
  readonly skipped: number;
  readonly unfinished: number;
  readonly unreadable: number;
  readonly divergences: number;
}

function counts(value: (counter: keyof Counts) => number): Counts {
  return Object.fromEntries(COUNTERS.map((counter) => [counter, value(counter)])) as Counts;
}

/** The result for a file that was not audited. */
export function notAudited(
  file: string,
  status: FileAudit["status"],
  classes?: Classes,
): FileAudit {
  return {
    file,
    status,
    classes,
    ...counts(() => 0),
    stepsByRule: [],
    mismatchExamples: [],
    rejectionExamples: [],
  };
}

export function summarise(audits: readonly FileAudit[]): Summary {
  const having = (wanted: FileAudit["status"]): number =>
    audits.filter(({ status }) => status === wanted).length;
  return {
    files: audits.length,
    audited: having("audited"),
    transformed: having("transformed"),
    skipped: having("skipped"),
    unfinished: having("unfinished"),
    unreadable: having("unreadable"),
    divergences: audits.filter(({ divergence }) => divergence).length,
    ...counts((counter) => audits.reduce((sum, audit) => sum + audit[counter], 0)),
  };
}
