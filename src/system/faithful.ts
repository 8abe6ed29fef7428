// Faithful rules are ours, not the paper's. docs/soundness.md extends Theorem 15 to them.
import { betaNormal } from "../term/beta.js";
import { expand, firstNotLong } from "../term/eta.js";
import { instantiate } from "../term/instantiate.js";
import { substitute } from "../term/substitute.js";
import { abs, app, freeVariables, strip, type App, type Term } from "../term/term.js";
import { pullDown } from "./hrs-reading.js";
import { stmrsViolation } from "./stmrs-rule.js";
import type { Rule, System } from "./system.js";
import type { Side, Violation } from "./violation.js";

/** ℓθ₀, where θ₀ = ∅^-λ maps each variable to its own η-long form. No β step is made. */
function genericLeft(l: Term): Term {
  if (!l.hasFree) return l;
  if (l.kind === "abs") return abs(l.binder, genericLeft(l.body));
  if (l.head.kind !== "free") return app(l.head, l.args.map(genericLeft));
  return substitute(strip(expand(l.head.term), l.args.length).body, l.args);
}

/** The generic instance of an STMRS rule: (ℓθ₀) x̄ as it stands, and ((rθ₀) x̄)↓β. */
export function genericInstance(rule: Rule, system: Pick<System, "symbols">): Rule {
  const { lhs, rhs } = pullDown(rule, system);
  const long = new Map(freeVariables(lhs).map((x) => [x, expand(x.term)]));
  return { ...rule, lhs: genericLeft(lhs), rhs: instantiate(betaNormal(rhs), long) };
}

function longViolation(instance: Rule, side: Side): Violation | undefined {
  const place = firstNotLong(instance[side]);
  if (!place) return undefined;
  const clause = (place.term as App).head.kind === "abs" ? "is a β-redex" : "is not η-long";
  return { rule: instance, side, place, definition: "faithful rule", clause, inInstance: true };
}

/** Faithful rules. It includes Definition 6; any other violation is in the generic instance. */
export function faithfulViolation(
  rule: Rule,
  system: Pick<System, "symbols">,
): Violation | undefined {
  const violation = stmrsViolation(rule);
  if (violation) return violation;
  const instance = genericInstance(rule, system);
  return longViolation(instance, "lhs") ?? longViolation(instance, "rhs");
}
