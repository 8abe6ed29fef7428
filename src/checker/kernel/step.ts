// One rewrite step, checked in both semantics: an instance of Theorem 15.
import type { Condition } from "../conditions.js";
import { contract, longNormal, normalInstance, type Substitution } from "./calculus.js";
import { Context, type Path } from "./context.js";
import { lemma16, lemma17, lemma18, lemma19 } from "./lemmas.js";
import { checkScope } from "./loose.js";
import { metaInstance, minusLambda, toLambda, type MetaSubstitution } from "./meta.js";
import { reject, same } from "./rejection.js";
import type { Rule, StmrsRule } from "./rule.js";
import type { Term } from "./term.js";

/** The witnesses for a step. Its terms stand under the binders above its position. */
export interface Step {
  readonly rule: number;
  readonly position: { readonly up: number; readonly down: Path };
  readonly direction: "stmrs-to-eprs" | "eprs-to-stmrs";
  readonly theta: MetaSubstitution;
  readonly thetaLambda: Substitution;
  readonly contractum: Term;
  readonly beta: readonly { readonly position: Path; readonly result: Term }[];
  readonly gamma: Substitution;
  readonly redex: Term;
  readonly reduct: Term;
}

/** Theorem 15: the term in the hole rewrites to the term returned, by both routes. */
export function theorem15(rule: StmrsRule, step: Step, context: Context): Term {
  checkTheta(rule, step, context);
  lemma17(step.thetaLambda);
  const normalForm = stmrsStep(rule, step, context.focus);
  const byThetaLambda = instance(rule, step.thetaLambda);
  lemma19(byThetaLambda.lhs, context.focus);
  lemma19(byThetaLambda.rhs, normalForm);

  checkGamma(rule, step);
  // From STMRS to EPRS, γ has just been found to be θ^λ.
  const byGamma = step.direction === "stmrs-to-eprs" ? byThetaLambda : instance(rule, step.gamma);
  eprsStep(byGamma, step);
  lemma18(byThetaLambda.lhs, byGamma.lhs);

  same("theorem-15", context.focus, step.redex);
  same("theorem-15", normalForm, step.reduct);
  return normalForm;
}

/** ℓγ↓β and rγ↓β, by the checker's own normaliser. */
function instance({ lhs, rhs }: Rule, gamma: Substitution): Rule {
  return { lhs: normalInstance(lhs, gamma), rhs: normalInstance(rhs, gamma) };
}

/** θ is a meta-substitution for the rule (Definition 7), and θ^λ is as given (Definition 13). */
function checkTheta({ variables }: StmrsRule, step: Step, context: Context): void {
  const thetaLambda = toLambda(step.theta);
  for (const [variable, { x, arity }] of variables) {
    const { params } = step.theta.get(variable) ?? reject("theta-domain", { variable });
    same("theta-arity", arity, params.length, variable);
    const image = thetaLambda.get(variable)!;
    same("theta-type", x.type, image.type, variable);
    checkScope(image.loose, context.binders);
  }
  for (const variable of step.theta.keys()) {
    if (!variables.has(variable)) reject("theta-domain", { variable });
  }
  sameSubstitution("theta-lambda", thetaLambda, step.thetaLambda);
}

/** Definition 9: s = ℓθ ⇒ rθ, and then β steps up to the normal form, which is returned. */
function stmrsStep({ lhs, rhs }: StmrsRule, step: Step, s: Term): Term {
  const lhsTheta = metaInstance(lhs, step.theta);
  lemma16(lhsTheta);
  same("match", lhsTheta, s);
  same("contractum", metaInstance(rhs, step.theta), step.contractum);
  let t = step.contractum;
  for (const { position, result } of step.beta) {
    const context = new Context(t);
    for (const index of position) context.down(index);
    context.focus = contract(context.focus) ?? reject("beta-redex", { found: context.focus });
    t = context.root();
    same("beta-result", t, result);
  }
  if (!t.normal) reject("beta-normal", { found: t });
  return t;
}

/** From left to right, γ is θ^λ. From right to left, γ is any match and θ is γ^-λ. */
function checkGamma(rule: StmrsRule, { direction, gamma, thetaLambda }: Step): void {
  if (direction === "stmrs-to-eprs") return sameSubstitution("gamma", thetaLambda, gamma);
  for (const [variable, found] of gamma) {
    const { x } = rule.variables.get(variable) ?? reject("gamma-domain", { variable });
    same("gamma-type", x.type, found.type, variable);
    if (!found.long) reject("gamma-long", { variable, found });
  }
  // The arities of θ are those of γ^-λ, so the two are equal if their λ-forms are.
  sameSubstitution("minus-lambda", toLambda(minusLambda(gamma, rule)), thetaLambda);
}

/** The HRS step of Section 2: ℓγ↕ → rγ↕. */
function eprsStep(byGamma: Rule, { redex, reduct }: Step): void {
  same("eprs-redex", longNormal(byGamma.lhs), redex);
  same("eprs-reduct", longNormal(byGamma.rhs), reduct);
}

function sameSubstitution(condition: Condition, expected: Substitution, found: Substitution): void {
  for (const [variable, image] of found) {
    same(condition, expected.get(variable) ?? reject(condition, { variable }), image, variable);
  }
  for (const variable of expected.keys()) if (!found.has(variable)) reject(condition, { variable });
}
