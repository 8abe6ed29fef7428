import type { System } from "../system/system.js";
import type { Term } from "../term/term.js";
import { Hrs } from "./hrs.js";
import { plainSteps } from "./plain-step.js";
import type { BareStep } from "./step-set.js";
import { Stmrs } from "./stmrs.js";

export const SEMANTICS = ["stmrs", "hrs"] as const;
export type Semantics = (typeof SEMANTICS)[number];

/** `union-beta` is TermCOMP's name for `stmrs`. Every option takes both. */
export const SEMANTICS_NAMES = [...SEMANTICS, "union-beta"] as const;
export type SemanticsName = (typeof SEMANTICS_NAMES)[number];

export function semanticsNamed(name: SemanticsName): Semantics {
  return name === "hrs" ? name : "stmrs";
}

/** One relation of a system: ⇒ of R ∪ β on any term, or → of the HRS reading on βη-long ones. */
export function relationOf(system: System, semantics: Semantics): (s: Term) => Iterable<BareStep> {
  if (semantics === "hrs") {
    const hrs = new Hrs(system);
    return function* (s) {
      for (const { rule, place, reduct } of hrs.steps(s))
        yield { rule: rule.number, place, replacement: reduct };
    };
  }
  const stmrs = new Stmrs(system);
  return (s) => plainSteps(stmrs, s);
}
