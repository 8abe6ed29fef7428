// The library. All that is exported here is kept for ever, so terms cross it only as ARI text.
import { Engine } from "./rewrite/engine.js";
import { certifyReducts, Reducts } from "./certificate/reducts.js";
import * as rewriting from "./certificate/rewrite.js";
import { certificateText } from "./certificate/writer.js";
import { relationOf } from "./rewrite/one-semantics.js";
import { DEFAULT_MAX_MATCHERS, resultOf, StepSet, type BareStep } from "./rewrite/step-set.js";
import { STRATEGIES } from "./rewrite/strategy.js";
import { isStackOverflow, UnsupportedError } from "./support/errors.js";
import { MAX_TREE_SIZE } from "./support/limits.js";
import * as reading from "./syntax/read.js";
import type { System as Rules } from "./system/system.js";
import { printSystem } from "./syntax/write.js";
import * as classes from "./system/classify.js";
import * as transforming from "./system/transform.js";
import { longNormal } from "./term/eta.js";
import { printTerm } from "./term/print.js";
import type { Term } from "./term/term.js";
import * as loops from "./jobs/witness.js";

export { check, type CheckOptions, type Status, type Verdict } from "./checker/index.js";
export { InputError, UnsupportedError, type Location } from "./support/errors.js";
export type { ClassFailure, ClassName } from "./system/classify.js";

/** A rewrite system. Only `readSystem` and `transform` make one. */
export interface System {
  /** The system in strict ARI, as `check` wants it. */
  readonly ari: string;
  readonly warnings: readonly string[];
}

export interface Classification extends Readonly<Record<classes.ClassName, boolean>> {
  readonly failures: readonly classes.ClassFailure[];
}

export interface StepsOptions {
  /** One relation alone, with no certificate. */
  readonly semantics?: "stmrs" | "hrs";
  readonly maxMatchers?: number;
}

export interface Step {
  readonly rule: number | "beta";
  readonly position: readonly number[];
  readonly result: string;
}

export interface Steps {
  readonly steps: readonly Step[];
  /** False if `maxMatchers` cut the list short. */
  readonly complete: boolean;
  readonly certificate?: string;
}

export interface RewriteOptions {
  readonly strategy?: "outermost" | "innermost" | "random";
  readonly maxSteps?: number;
  readonly seed?: number;
  /** Asks for a certificate in this form. */
  readonly certificate?: "json" | "jsonl";
}

export interface Rewriting {
  readonly steps: number;
  readonly normal: boolean;
  readonly result: string;
  readonly certificate?: string;
}

export interface Transformation {
  readonly system: System;
  readonly changes: readonly { readonly rule: number; readonly changes: readonly string[] }[];
  readonly certificate: string;
}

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

/** Reads ARI, COPS HRS or TPDB XML. `file` is the name that messages use. */
export function readSystem(content: string | Uint8Array, file?: string): System {
  return withinStack(() => wrap(reading.readSystem(content, file)));
}

export function classify(system: System): Classification {
  return using(system, (rules) => {
    const result = classes.classify(rules);
    return { ...result.classes, failures: classes.failuresOf(result) };
  });
}

/** Every one-step reduct. Without `semantics`, a certificate covers each in both directions. */
export function steps(system: System, term: string, options: StepsOptions = {}): Steps {
  const { semantics, maxMatchers = DEFAULT_MAX_MATCHERS } = options;
  demand(
    "semantics",
    semantics,
    semantics === undefined || semantics === "stmrs" || semantics === "hrs",
  );
  demand("maxMatchers", maxMatchers, Number.isSafeInteger(maxMatchers) && maxMatchers > 0);
  const listed = (set: StepSet<BareStep>): Steps => ({
    steps: set.steps.map((step) => ({
      rule: step.rule,
      position: step.place.path,
      result: text(resultOf(step)),
    })),
    complete: !set.capped,
  });
  return using(system, (rules) => {
    const written = reading.readTerm(rules, term);
    const s = semantics === "stmrs" ? written : longNormal(written);
    if (semantics) return listed(new StepSet(relationOf(rules, semantics)(s), maxMatchers));
    const engine = Engine.asWritten(rules);
    const reducts = new Reducts(engine, s, maxMatchers);
    const plan = { command: "steps", direction: "both", maxMatchers } as const;
    return {
      ...listed(reducts.stmrs),
      certificate: certifyReducts(engine, [reducts], plan, "json"),
    };
  });
}

export function rewrite(system: System, term: string, options: RewriteOptions = {}): Rewriting {
  const defaults = rewriting.DEFAULT_PLAN;
  const {
    strategy = defaults.strategy,
    maxSteps = defaults.maxSteps,
    seed = defaults.seed,
    certificate: form,
  } = options;
  demand("strategy", strategy, STRATEGIES.includes(strategy));
  demand("maxSteps", maxSteps, Number.isSafeInteger(maxSteps) && maxSteps >= 0);
  demand("seed", seed, Number.isSafeInteger(seed));
  demand("certificate", form, form === undefined || form === "json" || form === "jsonl");
  const plan = { ...defaults, strategy, maxSteps, seed };
  const told = ({ steps, end, result }: rewriting.Run): Rewriting => ({
    steps,
    normal: end === "normal form",
    result: text(result),
  });
  return using(system, (rules) => {
    const [engine, start] = [Engine.asWritten(rules), longNormal(reading.readTerm(rules, term))];
    if (!form) return told(rewriting.rewrite(engine, start, plan));
    let run!: rewriting.Run;
    const certificate = certificateText(engine, rewriting.rewriteOrigin(plan), form, (writer) => {
      run = rewriting.rewrite(engine, start, plan, writer);
    });
    return { ...told(run), certificate };
  });
}

/** The well-behaved system with the same HRS reading. */
export function transform(system: System): Transformation {
  return using(system, (rules) => {
    const transformation = transforming.transform(rules);
    const result = transformation.system;
    return {
      system: wrap(result),
      changes: result.rules.flatMap(({ number, changes }) =>
        changes.length > 0 ? [{ rule: number, changes }] : [],
      ),
      certificate: certificateText(
        { system: result, transformation },
        { command: "transform" },
        "json",
        () => {},
      ),
    };
  });
}

/** A loop that the checker has accepted. Finding none says nothing about termination. */
export function findLoop(system: System, { timeout, start }: LoopOptions = {}): Loop | undefined {
  demand("timeout", timeout, timeout === undefined || timeout > 0);
  return using(system, (rules) => {
    const loop = loops.findLoop(rules, {
      timeout,
      start: start === undefined ? undefined : reading.readTerm(rules, start),
    });
    if (!loop) return undefined;
    const { source, transformed, certificate } = loop;
    return { terms: [source, ...loop.steps.map(resultOf)].map(text), transformed, certificate };
  });
}

const behind = new WeakMap<System, Rules>();

function wrap(rules: Rules): System {
  const system = { ari: printSystem(rules), warnings: rules.warnings };
  behind.set(system, rules);
  return system;
}

function using<T>(system: System, work: (rules: Rules) => T): T {
  const rules = behind.get(system);
  if (!rules) throw new TypeError("expected a system from readSystem or transform");
  return withinStack(() => work(rules));
}

function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new UnsupportedError(
      "a term is too deep for this thread; use a Worker with a larger stackSizeMb",
    );
  }
}

function demand(option: string, value: unknown, isValid: boolean): void {
  if (!isValid) throw new TypeError(`${String(value)} is no value for the option ${option}`);
}

function text(s: Term): string {
  if (s.size > MAX_TREE_SIZE) throw new UnsupportedError("the result is too large to write out");
  return printTerm(s);
}
