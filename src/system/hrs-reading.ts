import { freshName } from "../support/text.js";
import type { Rule, System } from "./system.js";
import { longNormal } from "../term/eta.js";
import { apply, free, freeVariables, strip, type Head } from "../term/term.js";
import { stmrsViolation } from "./stmrs-rule.js";
import type { Violation } from "./violation.js";

/** A rule applied to distinct fresh variables until its type is a sort. */
export interface PulledDown extends Rule {
  readonly fresh: readonly Head[];
}

export function pullDown(rule: Rule, { symbols }: Pick<System, "symbols">): PulledDown {
  const { lhs, rhs } = rule;
  const taken = new Set([lhs, rhs].flatMap(freeVariables).map(({ name }) => name));
  const { binders } = strip(rhs);
  const fresh = lhs.type.args.map((type, i) => {
    const base = binders[i]?.name ?? (type.isSort ? "X" : "F");
    const name = freshName(base, (other) => taken.has(other) || symbols.has(other));
    taken.add(name);
    return free(name, type);
  });
  const args = fresh.map(({ term }) => term);
  return { ...rule, lhs: apply(lhs, args), rhs: apply(rhs, args), fresh };
}

/** The HRS reading: the rule pulled down to a sort, in βη-long normal form. */
export function hrsReading(rule: Rule, system: Pick<System, "symbols">): Rule {
  const { lhs, rhs } = pullDown(rule, system);
  return { number: rule.number, line: rule.line, lhs: longNormal(lhs), rhs: longNormal(rhs) };
}

/**
 * Definition 4: whether an HRS reading is an extended pattern rule. In βη-long form all variables
 * are fully applied, so what is left of Definition 6 is just that.
 */
export function eprsViolation(reading: Rule): Violation | undefined {
  return stmrsViolation(reading, "HRS rule");
}
