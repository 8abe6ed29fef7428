import type { Form } from "../certificate/layout.js";
import type { Status } from "../checker/index.js";
import * as job from "../jobs/steps.js";
import { printerFor } from "../report/printer.js";
import { countData, positionData, redexOf, stepData } from "../report/steps.js";
import type { CountData, PositionData, StepData } from "../report/steps.js";
import { SEMANTICS_NAMES } from "../rewrite/one-semantics.js";
import { DIRECTIONS } from "../rewrite/square.js";
import { DEFAULT_MAX_MATCHERS, resultOf, type BareStep } from "../rewrite/step-set.js";
import { readTerm } from "../syntax/read.js";
import { demandValues, isFlag, isForm, isNotation, oneOf, wholeNumber } from "./options.js";
import type { NotationOption } from "./options.js";
import { using, whole, type System } from "./system.js";

export interface StepsOptions extends NotationOption {
  /** One relation alone, with no certificate unless `complete`. */
  readonly semantics?: job.StepsPlan["semantics"];
  readonly direction?: job.StepsPlan["direction"];
  readonly maxMatchers?: number;
  /** The certificate also claims that there are no other reducts. */
  readonly complete?: boolean;
  /** The form of the certificate; "json" by default. */
  readonly certificate?: Form;
}

/** Each of these spares the results. There is then a certificate only if one is asked for. */
export interface BriefStepsOptions extends StepsOptions {
  readonly positions?: boolean;
  readonly count?: boolean;
}

export type Step = StepData;

export interface Steps<S = Step> extends Partial<CountData> {
  /** Empty with the option `count`, which gives the key of that name. */
  readonly steps: readonly S[];
  /** False if `maxMatchers` cut the list short. */
  readonly complete: boolean;
  /** What the checker says of the certificate. */
  readonly status?: Status;
  /** The steps that only one semantics has. Any would be a fault of hrscert. */
  readonly mismatches?: readonly Step[];
  readonly certificate?: string;
}

/** Every one-step reduct. Without `semantics`, both find them, and the checker verifies each. */
export function steps(system: System, term: string, options?: StepsOptions): Steps;
export function steps(
  system: System,
  term: string,
  options: BriefStepsOptions,
): Steps<PositionData>;
export function steps(
  system: System,
  term: string,
  options: BriefStepsOptions = {},
): Steps<PositionData> {
  demandValues(options, {
    semantics: oneOf(SEMANTICS_NAMES),
    direction: oneOf([...DIRECTIONS, "both"]),
    maxMatchers: wholeNumber(1),
    complete: isFlag,
    positions: isFlag,
    count: isFlag,
    certificate: isForm,
    notation: isNotation,
  });
  const { semantics, complete, positions, count, certificate: form } = options;
  const { direction = "both", maxMatchers = DEFAULT_MAX_MATCHERS } = options;
  const plan = { semantics, direction, maxMatchers, complete, form: form ?? "json" };
  const told = (found: job.StepCount, list: () => PositionData[]): Steps<PositionData> =>
    count ? { steps: [], ...countData(found) } : { steps: list(), complete: !found.capped };
  return using(system, (rules) => {
    const source = readTerm(rules, term);
    if ((positions || count) && !form && !complete) {
      const list: PositionData[] = [];
      const found = job.locateSteps(rules, source, plan, (redex) => {
        for (let i = 0; !count && i < redex.reducts; i++) list.push(positionData(redex));
      });
      return told(found, () => list);
    }
    const print = printerFor(options.notation, rules);
    const shown = (step: BareStep): Step => {
      whole(resultOf(step));
      return stepData(step, print);
    };
    const list = job.steps(rules, source, plan);
    const { verdict, unmatched, certificate } = list;
    return {
      ...told(list, () =>
        list.steps.map(positions ? (step) => positionData(redexOf(step)) : shown),
      ),
      ...(verdict && { status: verdict.status, mismatches: unmatched.map(shown), certificate }),
    };
  });
}
