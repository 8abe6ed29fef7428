// Each repair rewrites one part of a certificate that no exported statement depends on, and leaves
// the rest as it is. None touches a rule, a source or a target, or adds or removes a claim.
import { mapValues } from "../checker/builder.js";
import { abstract, along, apply, betaNormal, betaSteps } from "../checker/naive.js";
import { instance, replace } from "../checker/naive.js";

const pick = (object, wanted) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => wanted(key)));

const eachClaim = (kinds, repair) => (certificate) => ({
  ...certificate,
  claims: certificate.claims.map((claim) =>
    kinds.includes(claim.kind) ? { ...claim, ...repair(claim, certificate) } : claim,
  ),
});

/** The term without references. */
function inline(t, definitions) {
  if (typeof t === "number") return inline(definitions[t], definitions);
  if (Array.isArray(t)) return t.map((part) => inline(part, definitions));
  return t.body === undefined ? t : { ...t, body: inline(t.body, definitions) };
}

/** The free variables of a term by name, each with its number of arguments. */
function variablesOf(t) {
  const [head, ...args] = [t].flat();
  const own = head.free === undefined ? {} : { [head.free]: { x: head, arity: args.length } };
  const inside = head.body === undefined ? args : [head.body, ...args];
  return Object.assign(own, ...inside.map(variablesOf));
}

/** ⟨y1, …, yn⟩u, from λy1 … yn.u. */
function peel(t, n) {
  if (n === 0) return { params: [], body: t };
  const { params, body } = peel(t.body, n - 1);
  return { params: [{ name: t.lambda, type: t.type }, ...params], body };
}

/** rθ, with the rest of the redex. */
const contract = ({ lhs, rhs }, theta, redex) =>
  apply(instance(rhs, theta), [redex].flat().slice([lhs].flat().length));

/** A whole step, from its rule, its position and θ^λ. θ, or x itself, fills a gap in θ^λ. */
function wholeStep(
  rules,
  redex,
  { rule, position, theta: given, thetaLambda: known },
  definitions,
) {
  const variables = variablesOf(rules[rule - 1].lhs);
  const theta = mapValues(variables, ({ x, arity }) =>
    x.free in known
      ? peel(inline(known[x.free], definitions), arity)
      : (given[x.free] ?? peel(x, 0)),
  );
  const thetaLambda = mapValues(theta, ({ params, body }) => abstract(params, body));
  const contractum = contract(rules[rule - 1], theta, redex);
  const eprs = { gamma: thetaLambda, redex, reduct: betaNormal(contractum) };
  const beta = betaSteps(contractum);
  return { rule, position, direction: "stmrs-to-eprs", theta, thetaLambda, contractum, beta, eprs };
}

function wholeSteps({ kind, source, steps }, { system, claims, definitions }) {
  const rules = claims[0].rules ?? system.rules;
  let [current, path] = [inline(source, definitions), []];
  return {
    steps: steps.map((step) => {
      const at = [...path.slice(0, path.length - step.position.up), ...step.position.down];
      const whole = wholeStep(rules, along(current, at).at(-1), step, definitions);
      if (kind !== "reducts") [current, path] = [replace(current, at, whole.eprs.reduct), at];
      return whole;
    }),
  };
}

function plainResults({ source, steps }, { system }) {
  let current = source;
  return {
    steps: steps.map((step) => {
      const redex = along(current, step.position).at(-1);
      const result = step.rule
        ? contract(system.rules[step.rule - 1], step.theta, redex)
        : betaSteps(redex, [[]])[0].result;
      current = replace(current, step.position, result);
      return { ...step, result };
    }),
  };
}

const hrsResult = ({ step, target }) => ({
  step: { ...step, result: along(target, step.position).at(-1) },
});

/** σ on the variables that are left in the source after it, one by one. */
function neededSigma({ kind, source, sigma }) {
  const without = (x) => {
    const others = mapValues(
      pick(sigma, (y) => y !== x),
      (body) => ({ params: [], body }),
    );
    return kind === "loop" ? betaNormal(instance(source, others)) : source;
  };
  return { sigma: pick(sigma, (x) => x in variablesOf(without(x))) };
}

/**
 * By the part that each repairs. They take what parseCertificate gives, and the result is written
 * out anew as a document, so each also repairs the text and the order of the records.
 */
export const REPAIRS = {
  "the text, or the records of a stream": (certificate) => certificate,
  "the version": (certificate) => ({ ...certificate, version: 3 }),
  "a definition that nothing uses": (certificate) => ({ ...certificate, definitions: [] }),
  "what a step holds besides its rule, position and θ^λ": eachClaim(
    ["derivation", "loop", "reducts"],
    wholeSteps,
  ),
  "the result of a plain step of a derivation": eachClaim(
    ["union-beta-derivation", "union-beta-loop"],
    plainResults,
  ),
  "the result of an HRS step, which the target holds too": eachClaim(["hrs-only"], hrsResult),
  "an image of σ that makes no difference": eachClaim(["loop", "union-beta-loop"], neededSigma),
};
