import type { Form } from "../certificate/layout.js";
import { rewrite as run, rewriteOrigin, type Plan, type Run } from "../certificate/rewrite.js";
import { CertificateWriter } from "../certificate/writer.js";
import { Engine } from "../rewrite/engine.js";
import type { System } from "../system/system.js";
import { longNormal } from "../term/eta.js";
import type { Term } from "../term/term.js";

export type { Run };

export interface RewritePlan extends Plan {
  /** Takes the HRS reading of a system that is not well-behaved, by transforming it. */
  readonly semantics?: "hrs";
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
  const outcome = run(engine, longNormal(term), plan, writer);
  writer?.end();
  return outcome;
}
