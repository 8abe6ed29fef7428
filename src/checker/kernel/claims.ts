// What a certificate can claim: well-behavedness, a transformation, a derivation, a loop.
import { longNormal, normalInstance, type Substitution } from "./calculus.js";
import { Context, type Path } from "./context.js";
import { checkScope } from "./loose.js";
import { about, reject, same } from "./rejection.js";
import { wellBehavedRule, type Rule, type StmrsRule } from "./rule.js";
import { theorem15, type Step } from "./step.js";
import { apply, type Named, type Term } from "./term.js";
import { freeVariables, occurrences } from "./traverse.js";

/** Definition 12, for a system. Every other claim needs what this returns. */
export function wellBehaved(rules: readonly Rule[]): StmrsRule[] {
  return rules.map((rule, i) => about({ rule: i + 1 }, () => wellBehavedRule(rule)));
}

export interface TransformedRule extends Rule {
  readonly fresh: readonly Named[];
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

/** s →+ t, fed one step at a time. */
export class Derivation {
  steps = 0;
  protected readonly context: Context;

  constructor(
    private readonly rules: readonly StmrsRule[],
    readonly source: Term,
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

  protected descend(path: Path): void {
    for (const index of path) this.context.down(index);
  }
}

/** s →+ C[sσ↕], in a way that σ cannot disturb. docs/trust.md shows that this goes on for ever. */
export class Loop extends Derivation {
  constructor(
    rules: readonly StmrsRule[],
    source: Term,
    private readonly hole: Path,
    private readonly sigma: Substitution,
  ) {
    super(rules, source);
    const unused = new Set(sigma.keys());
    for (const { x } of occurrences(source)) {
      const found = sigma.get(x.name);
      if (found === undefined) continue;
      // If the source has two variables of this name, one of them fails here.
      same("sigma-type", x.type, found.type, x.name);
      if (!found.long) reject("sigma-long", { variable: x.name, found });
      unused.delete(x.name);
    }
    for (const variable of unused) reject("sigma-domain", { variable });
  }

  override conclude(target: Term): void {
    super.conclude(target);
    this.descend(this.hole);
    for (const image of this.sigma.values()) checkScope(image.loose, this.context.binders);
    same("loop-instance", longNormal(normalInstance(this.source, this.sigma)), this.context.focus);
  }

  /** Every way to a redex or to the hole is taken here. Past a variable, σ could erase it. */
  protected override descend(path: Path): void {
    for (const index of path) {
      const { head } = this.context.focus;
      if (head.kind === "free" && this.sigma.has(head.name)) {
        reject("loop-erasable", { variable: head.name, subterm: this.context.focus });
      }
      this.context.down(index);
    }
  }
}
