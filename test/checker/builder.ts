// Builds certificates from rules, positions and θ. It works out every other witness, and checks
// nothing: from a wrong θ or rule it makes a certificate that is wrong in that way alone.
import { abstract, along, apply, betaNormal, betaSteps, instance, replace } from "./naive.js";
import { declarations, symbols, term, type } from "./notation.js";

export const mapValues = (object, f) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, f(value)]));

/** "f X => X" */
export function rule(text) {
  const [lhs, rhs] = text.split("=>").map((side) => term(side));
  return { lhs, rhs };
}

/** Each claim is a function of the rules in force, and of the rules as written. */
export function certificate(texts, ...claims) {
  const functions = Object.entries(symbols).map(([name, text]) => ({ name, type: type(text) }));
  const system = { sorts: ["a", "b"], functions, rules: texts.map(rule) };
  let { rules } = system;
  const build = (make) => {
    const claim = make(rules, system.rules);
    rules = claim.rules ?? rules;
    return claim;
  };
  const built = claims.map(build);
  const isOld = ({ kind }) =>
    ["well-behaved", "transformation", "derivation", "loop"].includes(kind);
  return { format: "hrscert", version: built.every(isOld) ? 1 : 2, system, claims: built };
}

export const wellBehaved = () => ({ kind: "well-behaved" });
export const faithful = () => ({ kind: "faithful" });
export const normalForm = () => ({ kind: "normal-form" });
export const peak = () => ({ kind: "peak" });

/** "X | f X => s X" is a new rule with the fresh variable X. */
export const transformation =
  (...texts) =>
  () => ({
    kind: "transformation",
    rules: texts.map((text) => {
      const [fresh, sides] = text.split("|");
      return { fresh: declarations(fresh), ...rule(sides) };
    }),
  });

const bindersAbove = (t, path) =>
  along(t, path)
    .slice(0, -1)
    .flatMap((s) => (s.lambda ? [{ name: s.lambda, type: s.type }] : []));

/** "⟨x y⟩ g x y", or just a term. */
function metaAbstraction(text, binders) {
  const [, names = "", body] = text.match(/^(?:⟨(.*)⟩)?(.*)$/);
  const params = declarations(names);
  return { params, body: term(body, [...binders, ...params]) };
}

/** A side of the rule under θ, with the arguments of the subterm that the left side lacks. */
function withRest({ lhs }, side, theta, subterm) {
  const [left, spine] = [[lhs].flat(), [subterm].flat()];
  return apply(instance(side, theta), left[0] === spine[0] ? spine.slice(left.length) : []);
}

/**
 * A step is { rule, at, theta }, with `at` from the root. `beta` gives the places of the first
 * β steps. `gamma` lists dom(γ), and makes it a step from EPRS to STMRS.
 */
function step(rules, current, from, { rule = 1, at = [], theta: texts = {}, beta: order, gamma }) {
  const theta = mapValues(texts, (text) => metaAbstraction(text, bindersAbove(current, at)));
  const thetaLambda = mapValues(theta, ({ params, body }) => abstract(params, body));
  const { lhs, rhs } = rules[rule - 1];
  const contractum = withRest({ lhs }, rhs, theta, along(current, at).at(-1));
  let common = 0;
  while (common < from.length && from[common] === at[common]) common++;
  return {
    rule,
    position: { up: from.length - common, down: at.slice(common) },
    direction: gamma ? "eprs-to-stmrs" : "stmrs-to-eprs",
    theta,
    thetaLambda,
    contractum,
    beta: betaSteps(contractum, order),
    eprs: {
      gamma: Object.fromEntries((gamma ?? Object.keys(theta)).map((x) => [x, thetaLambda[x]])),
      redex: betaNormal(withRest({ lhs }, lhs, theta, along(current, at).at(-1))),
      reduct: betaNormal(contractum),
    },
  };
}

export const derivation =
  (text, ...plans) =>
  (rules) => {
    const source = term(text);
    let [target, from] = [source, []];
    const steps = plans.map((plan) => {
      const made = step(rules, target, from, plan);
      from = plan.at ?? [];
      target = replace(target, from, made.eprs.reduct);
      return made;
    });
    return { kind: "derivation", source, steps, target };
  };

export const loop =
  (text, { hole = [], sigma = {} }, ...plans) =>
  (rules) => {
    const { source, steps, target } = derivation(text, ...plans)(rules);
    const images = mapValues(sigma, (image) => term(image, bindersAbove(target, hole)));
    return { kind: "loop", source, hole, sigma: images, steps, target };
  };

export const reducts =
  (text, ...plans) =>
  (rules) => {
    const source = term(text);
    return { kind: "reducts", source, steps: plans.map((plan) => step(rules, source, [], plan)) };
  };

/** A plain step is { rule, at, theta }, or { beta: at }. */
function plainStep(rules, current, { rule = 1, at = [], theta: texts = {}, beta }) {
  if (beta)
    return { position: beta, result: betaSteps(along(current, beta).at(-1), [[]])[0].result };
  const theta = mapValues(texts, (text) => metaAbstraction(text, bindersAbove(current, at)));
  const result = withRest(rules[rule - 1], rules[rule - 1].rhs, theta, along(current, at).at(-1));
  return { rule, position: at, theta, result };
}

const after = (t, { position, result }) => replace(t, position, result);

export const plainDerivation =
  (text, ...plans) =>
  (_, rules) => {
    const source = term(text);
    let target = source;
    const steps = plans.map((plan) => {
      const made = plainStep(rules, target, plan);
      target = after(target, made);
      return made;
    });
    return { kind: "union-beta-derivation", source, steps, target };
  };

export const plainLoop =
  (text, { hole = [], sigma = {} }, ...plans) =>
  (...rules) => {
    const { source, steps, target } = plainDerivation(text, ...plans)(...rules);
    const images = mapValues(sigma, (image) => term(image, bindersAbove(target, hole)));
    return { kind: "union-beta-loop", source, hole, sigma: images, steps, target };
  };

export const plainReducts =
  (text, ...plans) =>
  (_, rules) => {
    const source = term(text);
    const steps = plans.map((plan) => plainStep(rules, source, plan));
    return { kind: "union-beta-reducts", source, steps };
  };

export const stmrsOnly = (text, plan) => (_, rules) => {
  const source = term(text);
  const step = plainStep(rules, source, plan);
  return { kind: "stmrs-only", source, step, target: betaNormal(after(source, step)) };
};

/** The HRS step is { rule, at, gamma, result }, and the plans are all the STMRS steps. */
export const hrsOnly =
  (text, { rule = 1, at = [], gamma = {}, result }, ...plans) =>
  (...rules) => {
    const { source, steps } = plainReducts(text, ...plans)(...rules);
    const read = (text) => term(text, bindersAbove(source, at));
    const step = { rule, position: at, gamma: mapValues(gamma, read), result: read(result) };
    return { kind: "hrs-only", source, step, steps, target: after(source, step) };
  };

/** The records of the .jsonl form. */
export function stream({ system, claims, definitions, ...header }) {
  return [
    { kind: "header", ...header },
    ...(definitions ? [{ kind: "definitions", first: 0, terms: definitions }] : []),
    { kind: "system", system },
    ...claims.flatMap((claim) => {
      const { steps, target, ...opening } = claim;
      const isOpened = claim.kind === "derivation" || claim.kind === "loop";
      return isOpened ? [opening, ...steps, { kind: "target", target }] : [claim];
    }),
    { kind: "end", claims: claims.length },
  ];
}

/** The text of a document, or of a list of records. Text stays as it is. */
export function text(value) {
  if (Array.isArray(value)) return value.map((record) => `${JSON.stringify(record)}\n`).join("");
  return value.format ? JSON.stringify(value) : value;
}

/** A text in each encoding that the format admits, with and without a byte-order mark. */
export const encodings = (text) =>
  [text, `\uFEFF${text}`].flatMap((marked) => [
    Buffer.from(marked),
    Buffer.from(marked, "utf16le"),
    Buffer.from(marked, "utf16le").swap16(),
  ]);

/** A copy with values replaced at paths such as "claims.0.target". `undefined` removes one. */
export function edit(original, changes) {
  const copy = JSON.parse(JSON.stringify(original));
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.replace(/^step\b/, "claims.0.steps.0").split(".");
    const last = keys.pop();
    const parent = keys.reduce((node, key) => node[key], copy);
    if (value === undefined) delete parent[last];
    else parent[last] = value;
  }
  return copy;
}
