// Steps as Coq's checkers take them. Of each they get the rule, the path and θ^λ or γ, and they
// work out the rest.
import type * as Json from "../../generated/types.js";
import type { Context } from "./context.js";
import { list } from "./facts.js";
import { limit } from "./limits.js";
import { malformed } from "./malformed.js";
import type { Rules } from "./rules.js";
import type { CoqVariable, Variables } from "./terms.js";

/** A step by a rule, from the root. */
export interface CoqStep {
  readonly rule: number;
  readonly path: Json.Path;
  readonly images: Json.Substitution;
}

export function ruleStep(context: Context, rules: Rules, { rule, path, images }: CoqStep): string {
  const theta = bindings(context, images, variablesOf(rules, rule));
  return `RuleStep ${rule} ${position(context, path)} ${list(theta)}`;
}

export function plainStep(context: Context, step: Json.PlainStep): string {
  if (!("rule" in step)) return `BetaStep ${position(context, step.position)}`;
  const data = { rule: step.rule, path: step.position, images: toLambda(step.theta) };
  return ruleStep(context, context.asWritten, data);
}

/** A variable that γ leaves out stays. It has one number in the rule, and another in the claim. */
export function hrsStep(context: Context, rules: Rules, { rule, path, images }: CoqStep): string {
  const domain = variablesOf(rules, rule);
  const left = [...domain].filter(([, x]) => !Object.hasOwn(images, x.name));
  const kept = left.flatMap(([key, { number }]) => {
    const x = context.variables.get(key);
    return x ? [`${number} ↦ kept ${x.identifier}`] : [];
  });
  const gamma = [...bindings(context, images, domain), ...kept];
  return `HrsStep ${rule} ${position(context, path)} ${list(gamma)}`;
}

/** The step of a derivation that follows one at the given path. */
export function after(from: Json.Path, { rule, position, thetaLambda }: Json.Step): CoqStep {
  const { up, down } = position;
  if (up > from.length) malformed("a position above the root");
  return { rule, path: from.slice(0, from.length - up).concat(down), images: thetaLambda };
}

/** The hole of a loop, and its σ. */
export function instance(
  context: Context,
  { source, hole, sigma }: Json.LoopClaim | Json.UnionBetaLoopClaim,
): string[] {
  limit("levels in a term", hole.length);
  const domain = [...context.recall(source).free].filter((x) => Object.hasOwn(sigma, x.name));
  if (new Set(domain.map((x) => x.name)).size < domain.length) malformed("an ambiguous name in σ");
  return [list(hole), list(bindings(context, sigma, domain))];
}

/** The variables of a step's rule. If there is no such rule, Coq refuses the step. */
function variablesOf({ variables }: Rules, number: number): Variables {
  return variables[number - 1] ?? new Map<string, CoqVariable>();
}

/** Every step has a position, so the limit on steps is enforced here too. */
function position({ totals }: Context, path: Json.Path): string {
  totals.add("steps", 1);
  limit("levels in a term", path.length);
  totals.add("levels in the positions of its steps", path.length);
  return list(path);
}

function bindings(
  context: Context,
  images: Json.Substitution,
  domain: Variables | readonly CoqVariable[],
): string[] {
  return [...domain.values()]
    .filter(({ name }) => Object.hasOwn(images, name))
    .map(({ name, number }) => `${number} ↦ ${context.datum(images[name]!)}`);
}

/** Definition 13 */
function toLambda(theta: Json.MetaSubstitution): Json.Substitution {
  return Object.fromEntries(
    Object.entries(theta).map(([x, { params, body }]) => [
      x,
      params.reduceRight<Json.Term>((body, { name, type }) => ({ lambda: name, type, body }), body),
    ]),
  );
}
