import type { Direction } from "../generated/types.js";
import { matchHrs } from "./hrs-match.js";
import { Hrs } from "./hrs.js";
import { mapMatchers } from "./matchers.js";
import { applyMeta } from "./meta-substitution.js";
import { matchStmrs } from "./stmrs-match.js";
import type { BareStep } from "./step-set.js";
import { Stmrs } from "./stmrs.js";
import type { Contract, Contraction } from "./rewriter.js";
import { UnsupportedError } from "../support/errors.js";
import type { System } from "../system/system.js";
import { transform, type Transformation } from "../system/transform.js";
import { firstOf, showViolation } from "../system/violation.js";
import { wellBehavedViolation } from "../system/well-behaved.js";
import { betaNormal } from "../term/beta.js";
import { instantiate } from "../term/instantiate.js";
import type { Place } from "../term/position.js";
import type { Term } from "../term/term.js";
import { fromEprs, fromStmrs, type Square } from "./square.js";

/** A square at its place in a term. */
export interface Step extends BareStep {
  readonly rule: number;
  readonly square: Square;
}

export function stepAt(place: Place, square: Square): Step {
  return { rule: square.rule.number, place, replacement: square.reduct, square };
}

/** Both rewrite relations of a well-behaved system, which is what certificates are about. */
export class Engine {
  readonly stmrs: Stmrs;
  private reading: Hrs | undefined;

  private constructor(
    /** The well-behaved system. */
    readonly system: System,
    /** How it came from the user's system, if that was not well-behaved. */
    readonly transformation?: Transformation,
  ) {
    this.stmrs = new Stmrs(system);
  }

  /** Refuses a system that is not well-behaved. */
  static asWritten(system: System): Engine {
    const violation = firstOf(system.rules, wellBehavedViolation);
    if (!violation) return new Engine(system);
    throw new UnsupportedError(
      `${system.file} is not well-behaved, so Theorem 15 does not apply: ${showViolation(violation)}\n` +
        "Try `hrscert transform` for a well-behaved system with the same HRS reading, or `--semantics hrs`.",
    );
  }

  /** Transforms a system that is not well-behaved, and refuses one that cannot be made so. */
  static ofReading(system: System): Engine {
    const transformation = transform(system);
    const changed = transformation.system.rules.some(({ changes }) => changes.length > 0);
    return changed ? new Engine(transformation.system, transformation) : new Engine(system);
  }

  get hrs(): Hrs {
    return (this.reading ??= new Hrs(this.system));
  }

  /** Every step from a βη-long term, as the matcher of the given direction finds them. */
  *steps(s: Term, direction: Direction = "stmrs-to-eprs"): Generator<Step> {
    if (direction === "stmrs-to-eprs") {
      for (const { rule, place, theta } of this.stmrs.steps(s))
        yield stepAt(place, fromStmrs(rule, place.term, theta));
    } else {
      for (const { rule, place, gamma } of this.hrs.steps(s)) {
        yield stepAt(place, fromEprs(this.stmrs.rules[rule.number - 1]!, rule, place.term, gamma));
      }
    }
  }

  /** The steps of one rule at the root of a βη-long term. */
  contract(direction: Direction = "stmrs-to-eprs"): Contract<Square> {
    if (direction === "stmrs-to-eprs") {
      return (rule, s) => mapMatchers(matchStmrs(rule, s), (theta) => fromStmrs(rule, s, theta));
    }
    return (rule, s) => {
      const reading = this.hrs.rules[rule.number - 1]!;
      return mapMatchers(matchHrs(reading, s), (gamma) => fromEprs(rule, reading, s, gamma));
    };
  }

  /** The same steps with no evidence, which spares the single β steps. */
  reduce(direction: Direction): Contract<Contraction> {
    if (direction === "stmrs-to-eprs") {
      return (rule, s) =>
        mapMatchers(matchStmrs(rule, s), (theta) => ({
          rule,
          reduct: betaNormal(applyMeta(rule.rhs, rule, theta)),
        }));
    }
    return (rule, s) => {
      const reading = this.hrs.rules[rule.number - 1]!;
      return mapMatchers(matchHrs(reading, s), (gamma) => ({
        rule,
        reduct: instantiate(reading.rhs, gamma),
      }));
    };
  }
}
