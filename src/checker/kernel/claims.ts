// What a certificate can claim: well-behavedness, a transformation, a derivation, a loop.
import { longNormal, normalInstance, type Substitution } from "./calculus.js";
import { Context, type Path } from "./context.js";
import { checkScope } from "./loose.js";
import { about, reject, same } from "./rejection.js";
import { wellBehavedRule, type Rule, type StmrsRule } from "./rule.js";
import { theorem15, type Step } from "./step.js";
import { apply, type Atom, type Term } from "./term.js";
import { freeVariables, occurrences } from "./traverse.js";

/** Definition 12, for a system. Every other claim needs what this returns. */
export function wellBehaved(rules: readonly Rule[]): StmrsRule[] {
  return rules.map((rule, i) => about({ rule: i + 1 }, () => wellBehavedRule(rule)));
}

export interface TransformedRule extends Rule {
  readonly fresh: readonly Atom[];
}

/** The new rules are well-behaved and have the HRS reading of the originals. */
export function transformation(
  originals: readonly Rule[],
  rules: readonly TransformedRule[],
): StmrsRule[] {
  same("transformation-count", originals.length, rules.length);
  rules.forEach((rule, i) => about({ rule: i + 1 }, () => sameReading(originals[i]!, rule)));
  return wellBehaved(rules);
}

/** Up to βη, the new rule is the original applied to distinct fresh variables. */
function sameReading(original: Rule, { fresh, lhs, rhs }: TransformedRule): void {
  const taken = freeVariables(original.lhs, original.rhs);
  for (const x of fresh) {
    if (taken.has(x.name)) reject("transformation-fresh", { variable: x.name });
    taken.set(x.name, x);
  }
  same("transformation-left", longNormal(apply(original.lhs, fresh)), longNormal(lhs));
  same("transformation-right", longNormal(apply(original.rhs, fresh)), longNormal(rhs));
}

/** s →+ t, fed one step at a time, and with no variable in dom(σ) above any redex. */
export class Derivation {
  steps = 0;
  readonly context: Context;

  constructor(
    private readonly rules: readonly StmrsRule[],
    readonly source: Term,
    /** Empty unless this is for a loop. */
    readonly sigma: Substitution,
  ) {
    checkScope(source.loose, []);
    // Each step puts a βη-long term in the place of one of the same sort, so this stays true.
    if (!source.long) reject("source-long", { found: source });
    this.context = new Context(source);
  }

  step(step: Step): void {
    const rule = this.rules[step.rule - 1] ?? reject("rule-number", { rules: this.rules.length });
    this.context.up(step.position.up);
    this.descend(step.position.down);
    this.context.focus = theorem15(rule, step, this.context);
    this.steps++;
  }

  conclude(target: Term): void {
    if (this.steps === 0) reject("no-steps");
    same("target", this.context.root(), target);
  }

  /** Every way down is taken here. What lies below a variable, σ could erase. */
  descend(path: Path): void {
    for (const index of path) {
      const { head } = this.context.focus;
      if (head.kind === "free" && this.sigma.has(head.name)) {
        reject("loop-erasable", { variable: head.name, subterm: this.context.focus });
      }
      this.context.down(index);
    }
  }
}

/** A concluded derivation is s →+ C[sσ↕]. docs/trust.md shows that this goes on for ever. */
export function loop(derivation: Derivation, hole: Path): void {
  const { source, sigma, context } = derivation;
  derivation.descend(hole);
  const variables = occurrences(source).filter(({ x }) => sigma.has(x.name));
  // Of two variables with one name, one fails here.
  for (const { x } of variables) same("sigma-type", x.type, sigma.get(x.name)!.type, x.name);
  const names = new Set(variables.map(({ x }) => x.name));
  for (const [variable, found] of sigma) {
    if (!names.has(variable)) reject("sigma-domain", { variable });
    if (!found.long) reject("sigma-long", { variable, found });
    checkScope(found.loose, context.binders);
  }
  same("loop-instance", longNormal(normalInstance(source, sigma)), context.focus);
}
