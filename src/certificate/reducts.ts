import type { Direction } from "../generated/types.js";
import { StepSet } from "../rewrite/step-set.js";
import { take } from "../support/budget.js";
import { printTerm } from "../term/print.js";
import type { Term } from "../term/term.js";
import type { Engine, Step } from "../rewrite/engine.js";
import type { Form } from "./layout.js";
import { DIRECTIONS } from "../rewrite/square.js";
import { certificateText, type CertificateWriter } from "./writer.js";

/** The one-step reducts of a term, as each semantics finds them. Theorem 15 says that they agree. */
export class Reducts {
  readonly stmrs: StepSet<Step>;
  private hrsSteps: StepSet<Step> | undefined;
  private whole: Step[] | undefined;

  constructor(
    private readonly engine: Engine,
    readonly source: Term,
    private readonly maxMatchers: number,
    onStep?: (step: Step) => void,
  ) {
    this.stmrs = new StepSet(engine.steps(source, "stmrs-to-eprs"), maxMatchers, onStep);
  }

  get hrs(): StepSet<Step> {
    return (this.hrsSteps ??= new StepSet(
      this.engine.steps(this.source, "eprs-to-stmrs"),
      this.maxMatchers,
    ));
  }

  get capped(): boolean {
    return this.stmrs.capped || this.hrs.capped;
  }

  /** The steps that one semantics has and the other lacks. */
  get unmatched(): Step[] {
    return [...this.stmrs.missingFrom(this.hrs), ...this.hrs.missingFrom(this.stmrs)];
  }

  /** The list that a claim to have all steps needs; nothing if it is longer than the cap. */
  get wholeList(): readonly Step[] | undefined {
    this.whole ??= [...take(this.maxMatchers + 1, this.engine.wholeList(this.source))];
    return this.whole.length > this.maxMatchers ? undefined : this.whole;
  }

  /**
   * Claims each step as a derivation of its own. If `complete`, and the whole list is within the
   * cap, one `reducts` claim takes the place of the derivations from the STMRS side.
   */
  write(writer: CertificateWriter, directions: readonly Direction[], complete?: boolean): void {
    const whole = complete ? this.wholeList : undefined;
    if (whole) writer.reducts(this.source, whole);
    for (const direction of directions) {
      if (whole && direction === "stmrs-to-eprs") continue;
      const { steps } = direction === "stmrs-to-eprs" ? this.stmrs : this.hrs;
      for (const step of steps) writer.derivation(this.source, [step]);
    }
  }
}

/** How a certificate of whole reduct sets is made, by `steps` or by `audit`. */
export interface ReductsPlan {
  readonly command: "steps" | "audit";
  readonly direction: Direction | "both";
  readonly maxMatchers: number;
  readonly seed?: number;
  /** Also claim that there are no other steps. */
  readonly complete?: boolean;
}

/** One certificate for all the steps. For `regress`, it notes the terms that no claim names. */
export function certifyReducts(
  engine: Engine,
  all: readonly Reducts[],
  { complete, ...plan }: ReductsPlan,
  form: Form,
): string {
  const irreducible = all
    .filter(({ stmrs }) => !complete && stmrs.steps.length === 0)
    .map(({ source }) => printTerm(source));
  const origin = { ...plan, ...(irreducible.length > 0 && { irreducible }) };
  const directions = plan.direction === "both" ? DIRECTIONS : [plan.direction];
  return certificateText(engine, origin, form, (writer) => {
    for (const reducts of all) reducts.write(writer, directions, complete);
  });
}
