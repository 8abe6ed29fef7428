import type { Direction } from "../generated/types.js";
import { matchHrs } from "./hrs-match.js";
import { Hrs } from "./hrs.js";
import { mapMatchers } from "./matchers.js";
import { matchStmrs } from "./stmrs-match.js";
import type { BareStep } from "./step-set.js";
import { contractumOf, Stmrs } from "./stmrs.js";
import type { Contract, Contraction } from "./rewriter.js";
import { UnsupportedError } from "../support/errors.js";
import { faithfulViolation } from "../system/faithful.js";
import type { System } from "../system/system.js";
import { transform, type Transformation } from "../system/transform.js";
import { firstOf, showViolation, type Violation } from "../system/violation.js";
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

/** Both rewrite relations of a system on which they agree, which is what certificates are about. */
export class Engine {
  readonly stmrs: Stmrs;
  private reading: Hrs | undefined;

  private constructor(
    /** The rules in force, which are well-behaved or faithful. */
    readonly system: System,
    /** How they came from the user's system, if they are not those. */
    readonly transformation?: Transformation,
    /** Whether some rule is not well-behaved, so that certificates start with `faithful`. */
    readonly claimsFaithful: boolean = false,
  ) {
    this.stmrs = new Stmrs(system);
  }

  /** Refuses a system that is not faithful. */
  static asWritten(system: System): Engine {
    const engine = Engine.ifFaithful(system);
    if (engine instanceof Engine) return engine;
    throw new UnsupportedError(
      `${system.file} is not well-behaved, nor faithful, so Theorem 15 does not apply: ${showViolation(engine)}\n` +
        "Try `hrscert transform` for a well-behaved system with the same HRS reading, or `--semantics hrs`.",
    );
  }

  /** Transforms a system that is not well-behaved, and refuses one that cannot be made so. */
  static ofReading(system: System): Engine {
    const transformation = transform(system);
    const changed = transformation.system.rules.some(({ changes }) => changes.length > 0);
    return changed ? new Engine(transformation.system, transformation) : new Engine(system);
  }

  /** Takes a faithful system as it is written, and transforms any other. */
  static asWrittenOrReading(system: System): Engine {
    const engine = Engine.ifFaithful(system);
    return engine instanceof Engine ? engine : Engine.ofReading(system);
  }

  private static ifFaithful(system: System): Engine | Violation {
    const others = system.rules.filter(wellBehavedViolation);
    const violation = firstOf(others, (rule) => faithfulViolation(rule, system));
    return violation ?? new Engine(system, undefined, others.length > 0);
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

  /** The steps from a βη-long term that a claim to have them all must list. */
  *wholeList(s: Term): Generator<Step> {
    for (const { rule, place, theta } of this.stmrs.steps(s, "whole list"))
      yield stepAt(place, fromStmrs(rule, place.term, theta));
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
          reduct: betaNormal(contractumOf(rule, s, theta)),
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
