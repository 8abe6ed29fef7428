import type { Direction } from "../generated/types.js";
import { StepSet } from "../rewrite/step-set.js";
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

  /** Claims each step as a derivation of its own. */
  write(writer: CertificateWriter, directions: readonly Direction[]): void {
    for (const direction of directions) {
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
}

/** One certificate for all the steps. It notes the terms that have none, for `regress`. */
export function certifyReducts(
  engine: Engine,
  all: readonly Reducts[],
  plan: ReductsPlan,
  form: Form,
): string {
  const irreducible = all
    .filter(({ stmrs }) => stmrs.steps.length === 0)
    .map(({ source }) => printTerm(source));
  const origin = { ...plan, ...(irreducible.length > 0 && { irreducible }) };
  const directions = plan.direction === "both" ? DIRECTIONS : [plan.direction];
  return certificateText(engine, origin, form, (writer) => {
    for (const reducts of all) reducts.write(writer, directions);
  });
}
