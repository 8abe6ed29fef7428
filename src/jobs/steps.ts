import type { Form } from "../certificate/layout.js";
import { certifyReducts, Reducts, type ReductsPlan } from "../certificate/reducts.js";
import { check, type Verdict } from "../checker/index.js";
import { Engine, type Step } from "../rewrite/engine.js";
import { relationOf, type Semantics } from "../rewrite/one-semantics.js";
import { StepSet, type BareStep } from "../rewrite/step-set.js";
import type { System } from "../system/system.js";
import { longNormal } from "../term/eta.js";
import type { Term } from "../term/term.js";

export interface StepsPlan extends Pick<ReductsPlan, "direction" | "maxMatchers"> {
  /** One relation alone, with no certificate. */
  readonly semantics?: Semantics;
  /** Asks for the certificate in this form, even of a list that is cut short. */
  readonly form?: Form;
  /** Is told of each step as soon as it is found. */
  readonly onStep?: (step: BareStep) => void;
}

export interface StepList {
  readonly steps: readonly BareStep[];
  /** Whether `maxMatchers` cut the list short. */
  readonly capped: boolean;
  /** The steps that one semantics has and the other lacks. Theorem 15 says that there are none. */
  readonly unmatched: readonly Step[];
  /** If there is a certificate, what the checker says of it. */
  readonly verdict?: Verdict;
  readonly certificate?: string;
}

/** Every one-step reduct. Unless `semantics` picks one, both find them and the checker has its say. */
export function steps(system: System, term: Term, plan: StepsPlan): StepList {
  const { semantics, direction, maxMatchers, form, onStep } = plan;
  const source = semantics === "stmrs" ? term : longNormal(term);
  if (semantics) {
    const set = new StepSet(relationOf(system, semantics)(source), maxMatchers, onStep);
    return { steps: set.steps, capped: set.capped, unmatched: [] };
  }
  const engine = Engine.asWritten(system);
  const reducts = new Reducts(engine, source, maxMatchers, onStep);
  const listed = { steps: reducts.stmrs.steps, capped: reducts.stmrs.capped };
  if (reducts.capped && !form) return { ...listed, unmatched: [] };
  const origin = { command: "steps", direction, maxMatchers } as const;
  const certificate = certifyReducts(engine, [reducts], origin, form ?? "jsonl");
  return { ...listed, unmatched: reducts.unmatched, verdict: check(certificate), certificate };
}
