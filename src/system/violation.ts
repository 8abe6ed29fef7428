import type { Rule } from "./system.js";
import type { Place } from "../term/position.js";
import { showTerm } from "../term/print.js";

export type Side = "lhs" | "rhs";

/** A subterm, and the clause that it breaks. */
export interface Fault {
  readonly place: Place;
  /** Where the clause stands, such as "Definition 10". */
  readonly definition: string;
  readonly clause: string;
}

/** Why a rule is outside a class. The place is in `rule`, which may be an HRS reading. */
export interface Violation extends Fault {
  readonly rule: Rule;
  readonly side: Side;
}

export function blame(rule: Rule, side: Side, fault: Fault | undefined): Violation | undefined {
  return fault && { ...fault, rule, side };
}

export function showRuleName({ number, line }: Rule): string {
  return line === undefined ? `rule ${number}` : `rule ${number} (line ${line})`;
}

export function showSubterm({ place }: Fault): string {
  return showTerm(place.term, place.binders);
}

export function showViolation(violation: Violation): string {
  const { rule, side, definition, clause } = violation;
  const where = side === "lhs" ? "left" : "right";
  return `${showRuleName(rule)}, ${where} side: ${showSubterm(violation)} ${clause} (${definition})`;
}

/** The first result that there is. */
export function firstOf<T, R>(
  items: Iterable<T>,
  test: (item: T, i: number) => R | undefined,
): R | undefined {
  let i = 0;
  for (const item of items) {
    const result = test(item, i++);
    if (result !== undefined) return result;
  }
  return undefined;
}
