import type { Form } from "../certificate/layout.js";
import {
  rewrite as run,
  rewriteOrigin,
  type Plan,
  type Run as Outcome,
} from "../certificate/rewrite.js";
import { CertificateWriter } from "../certificate/writer.js";
import { Checker, type Verdict } from "../checker/index.js";
import { Engine } from "../rewrite/engine.js";
import type { System } from "../system/system.js";
import { longNormal } from "../term/eta.js";
import type { Path } from "../term/position.js";
import type { Term } from "../term/term.js";

export interface Run extends Outcome {
  /** What the checker says, if the certificate is found to be past its limits. */
  readonly refusal?: Verdict;
}

export interface RewritePlan extends Omit<Plan, "onStep"> {
  /** Takes the HRS reading of a system that is not well-behaved, by transforming it. */
  readonly semantics?: "hrs";
  /** Gets the start term, and the term after each step. */
  readonly onTerm?: (traced: Traced) => void;
}

export interface Traced {
  readonly term: Term;
  readonly step?: { readonly rule: number; readonly position: Path };
}

/** Where a certificate goes, piece by piece: that of a long run is too large to hold. */
export interface Sink {
  readonly form: Form;
  readonly write: (text: string) => void;
}

/** Rewrites a term towards its normal form. */
export function rewrite(system: System, term: Term, plan: RewritePlan, sink?: Sink): Run {
  const engine = plan.semantics ? Engine.ofReading(system) : Engine.asWritten(system);
  const start = longNormal(term);
  const traced = { ...plan, onStep: plan.onTerm && tracer(start, plan.onTerm) };
  if (!sink) return run(engine, start, traced);
  const { outcome, isDoubtful } = certified(engine, start, traced, sink);
  return isDoubtful ? { ...outcome, refusal: refusal(engine, start, plan, sink.form) } : outcome;
}

function certified(
  engine: Engine,
  start: Term,
  plan: Plan,
  { form, write }: Sink,
): { outcome: Run; isDoubtful: boolean } {
  const writer = new CertificateWriter(
    engine,
    rewriteOrigin(plan),
    form,
    write,
    plan.complete ? 2 : 1,
  );
  const outcome = run(engine, start, plan, writer);
  writer.end();
  return { outcome, isDoubtful: writer.isDoubtful };
}

/** What was written cannot be read back from every sink, so the same run is made again for the checker. */
function refusal(engine: Engine, start: Term, plan: Plan, form: Form): Verdict | undefined {
  const checker = new Checker();
  const write = (text: string): void => {
    if (!checker.write(text)) throw new Refused();
  };
  try {
    certified(engine, start, plan, { form, write });
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
  }
  const verdict = checker.end();
  return verdict.status === "CERTIFIED" ? undefined : verdict;
}

class Refused extends Error {}

function tracer(start: Term, onTerm: (traced: Traced) => void): Plan["onStep"] {
  let position: Path = [];
  onTerm({ term: start });
  return (rule, { up, down }, term) => {
    position = position.slice(0, position.length - up).concat(down);
    onTerm({ term, step: { rule, position } });
  };
}
