import type { Form } from "../certificate/layout.js";
import type { Status } from "../checker/index.js";
import * as job from "../jobs/steps.js";
import { stepData, type StepData } from "../report/steps.js";
import { SEMANTICS } from "../rewrite/one-semantics.js";
import { DIRECTIONS } from "../rewrite/square.js";
import { DEFAULT_MAX_MATCHERS, resultOf, type BareStep } from "../rewrite/step-set.js";
import { readTerm } from "../syntax/read.js";
import { demandValues, isForm, oneOf, wholeNumber } from "./options.js";
import { using, whole, type System } from "./system.js";

export interface StepsOptions {
  /** One relation alone, with no certificate. */
  readonly semantics?: job.StepsPlan["semantics"];
  readonly direction?: job.StepsPlan["direction"];
  readonly maxMatchers?: number;
  /** The form of the certificate; "json" by default. */
  readonly certificate?: Form;
}

export type Step = StepData;

export interface Steps {
  readonly steps: readonly Step[];
  /** False if `maxMatchers` cut the list short. */
  readonly complete: boolean;
  /** What the checker says of the certificate. */
  readonly status?: Status;
  /** The steps that only one semantics has. Any would be a fault of hrscert. */
  readonly mismatches?: readonly Step[];
  readonly certificate?: string;
}

/** Every one-step reduct. Without `semantics`, both find them, and the checker verifies each. */
export function steps(system: System, term: string, options: StepsOptions = {}): Steps {
  demandValues(options, {
    semantics: oneOf(SEMANTICS),
    direction: oneOf([...DIRECTIONS, "both"]),
    maxMatchers: wholeNumber(1),
    certificate: isForm,
  });
  const { semantics, direction = "both", maxMatchers = DEFAULT_MAX_MATCHERS } = options;
  const plan = { semantics, direction, maxMatchers, form: options.certificate ?? "json" };
  return using(system, (rules) => {
    const list = job.steps(rules, readTerm(rules, term), plan);
    const { verdict, unmatched, certificate } = list;
    return {
      steps: list.steps.map(shown),
      complete: !list.capped,
      ...(verdict && { status: verdict.status, mismatches: unmatched.map(shown), certificate }),
    };
  });
}

function shown(step: BareStep): Step {
  whole(resultOf(step));
  return stepData(step);
}
