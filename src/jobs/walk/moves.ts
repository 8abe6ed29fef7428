// The steps from a term in both semantics, paired where they belong together.
import { Engine, type Step } from "../../rewrite/engine.js";
import { ruleSteps, type RuleStep } from "../../rewrite/plain-step.js";
import { resultOf, StepSet } from "../../rewrite/step-set.js";
import { Stmrs } from "../../rewrite/stmrs.js";
import { UnsupportedError } from "../../support/errors.js";
import { eprsViolation, hrsReading } from "../../system/hrs-reading.js";
import { stmrsViolation } from "../../system/stmrs-rule.js";
import type { System } from "../../system/system.js";
import { firstOf, showViolation } from "../../system/violation.js";
import { betaNormal } from "../../term/beta.js";
import { longNormal } from "../../term/eta.js";
import type { Place } from "../../term/position.js";
import type { Term } from "../../term/term.js";

/** For each term and semantics. */
const MAX_MATCHERS = 500;

interface Ends {
  readonly source: Term;
  readonly target: Term;
}

/** One rule at one place. Its STMRS route includes β, so both ends are β-normal. */
export interface RuleMove extends Ends {
  /** Whose reduct the target is. Where the routes part, each is a move and names the other. */
  readonly kind: "both" | "stmrs" | "hrs";
  readonly rule: number;
  readonly place: Place;
  readonly stmrs?: RuleStep;
  readonly hrs?: Step;
}

/** From a term that is not η-long to the one that the HRS has in its stead. */
export interface EtaMove extends Ends {
  readonly kind: "eta";
}

export type Move = RuleMove | EtaMove;

export interface Moves {
  readonly moves: readonly Move[];
  /** Whether there may be more. */
  readonly capped: boolean;
}

/** The relations of a system as written, whether or not they agree. */
export class Routes {
  /** Has the HRS reading. If it needed no transformation, then Theorem 15 holds as written. */
  readonly engine: Engine;
  /** Unless the rules are no STMRS. */
  readonly stmrs: Stmrs | undefined;

  constructor(readonly system: System) {
    const isStmrs = !system.rules.some((rule) => stmrsViolation(rule));
    const violation =
      !isStmrs && firstOf(system.rules, (rule) => eprsViolation(hrsReading(rule, system)));
    if (violation) {
      throw new UnsupportedError(
        `${system.file} is no STMRS and no extended pattern system, so neither semantics can be run: ${showViolation(violation)}`,
      );
    }
    this.engine = Engine.asWrittenOrReading(system);
    if (isStmrs) this.stmrs = this.agree ? this.engine.stmrs : new Stmrs(system);
  }

  get agree(): boolean {
    return this.engine.transformation === undefined;
  }

  /** η is left to the user only where it can make a difference. */
  start(s: Term): Term {
    return this.stmrs && !this.agree ? betaNormal(s) : longNormal(s);
  }

  from(source: Term): Moves {
    if (!this.agree) return this.compared(source);
    const { steps, capped } = new StepSet(this.engine.steps(source), MAX_MATCHERS);
    const moves = steps.map((step) => {
      const { theta, contractum } = step.square;
      return move("both", source, { ...step, theta, replacement: contractum }, step);
    });
    return { moves, capped };
  }

  /** Each matcher works alone, so a step that only one semantics has is seen to be so. */
  private compared(source: Term): Moves {
    const stmrs = new StepSet(this.stmrs ? ruleSteps(this.stmrs, source) : [], MAX_MATCHERS);
    if (!source.isLong) {
      const eta = { kind: "eta", source, target: longNormal(source) } as const;
      const moves = stmrs.steps.map((step) => move("stmrs", source, step));
      return { moves: [...moves, eta], capped: stmrs.capped };
    }
    const hrs = new StepSet(this.engine.steps(source, "eprs-to-stmrs"), MAX_MATCHERS);
    const lone = new Set(hrs.steps);
    const moves = stmrs.steps.flatMap((step) => {
      const reduct = betaNormal(step.replacement);
      const partner = hrs.find({ ...step, replacement: longNormal(reduct) });
      // A list that was cut short does not show that a step is missing.
      if (!partner) return hrs.capped ? [] : [move("stmrs", source, step)];
      lone.delete(partner);
      const kinds = reduct.isLong ? (["both"] as const) : (["stmrs", "hrs"] as const);
      return kinds.map((kind) => move(kind, source, step, partner));
    });
    if (!stmrs.capped) for (const step of lone) moves.push(move("hrs", source, undefined, step));
    return { moves, capped: stmrs.capped || hrs.capped };
  }
}

function move(kind: RuleMove["kind"], source: Term, stmrs?: RuleStep, hrs?: Step): RuleMove {
  const taken = kind === "stmrs" ? stmrs! : hrs!;
  const { rule, place } = taken;
  return { kind, source, target: betaNormal(resultOf(taken)), rule, place, stmrs, hrs };
}
