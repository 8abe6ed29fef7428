import type { Form } from "../certificate/layout.js";
import { rewrite as run, rewriteOrigin, type Plan, type Run } from "../certificate/rewrite.js";
import { CertificateWriter } from "../certificate/writer.js";
import { Engine } from "../rewrite/engine.js";
import type { System } from "../system/system.js";
import { longNormal } from "../term/eta.js";
import type { Path } from "../term/position.js";
import type { Term } from "../term/term.js";

export type { Run };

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
  const version = plan.complete ? 2 : 1;
  const writer =
    sink && new CertificateWriter(engine, rewriteOrigin(plan), sink.form, sink.write, version);
  const start = longNormal(term);
  const onStep = plan.onTerm && tracer(start, plan.onTerm);
  const outcome = run(engine, start, { ...plan, onStep }, writer);
  writer?.end();
  return outcome;
}

function tracer(start: Term, onTerm: (traced: Traced) => void): Plan["onStep"] {
  let position: Path = [];
  onTerm({ term: start });
  return (rule, { up, down }, term) => {
    position = position.slice(0, position.length - up).concat(down);
    onTerm({ term, step: { rule, position } });
  };
}
