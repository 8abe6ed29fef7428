// All the steps of Definition 9, by trial and error, and random terms to try that on.
// Nothing here counts: every body of a plausible shape is put into the left side and compared.
import { certificate, edit, plainReducts, rule } from "./builder.js";
import { abstract, apply, betaSteps, instance, replace } from "./naive.js";
import { symbols, type } from "./notation.js";
import { generator } from "./random.js";

const key = (value) => JSON.stringify(value, (name, part) => (name === "lambda" ? "" : part));
const equal = (a, b) => key(a) === key(b);
const arrow = (from, to) => [from, ...[to].flat()];
const after = (type, n) => (type.length === n + 1 ? type.at(-1) : n === 0 ? type : type.slice(n));

function typeOf(t) {
  if (typeof t === "string") return type(symbols[t]);
  if (Array.isArray(t)) return after(typeOf(t[0]), t.length - 1);
  return t.body ? arrow(t.type, typeOf(t.body)) : t.type;
}

/** Every position of t, with its subterm and the types of the binders above, innermost first. */
function positions(t, position = [], scope = []) {
  const below = Array.isArray(t)
    ? t.flatMap((s, i) => (i > 0 || s.body ? positions(s, [...position, i], scope) : []))
    : t.body
      ? positions(t.body, [...position, 1], [t.type, ...scope])
      : [];
  return [{ position, t, scope }, ...below];
}

const variablesOf = (scope, wanted) =>
  scope.flatMap((type, bound) => (equal(type, wanted) ? [{ bound, type }] : []));

/** The terms that look like t, with any variables of the scope in the place of any parts. */
function lookalikes(t, scope) {
  const variables = variablesOf(scope, typeOf(t));
  if (t.bound !== undefined) return variables;
  if (t.body) {
    return [
      ...variables,
      ...lookalikes(t.body, [t.type, ...scope]).map((body) => ({ ...t, body })),
    ];
  }
  if (!Array.isArray(t)) return [...variables, t];
  const functions = lookalikes(apply(t[0], t.slice(1, -1)), scope);
  const args = lookalikes(t.at(-1), scope);
  if (functions.length * args.length > 500) throw new RangeError("too many");
  return [...variables, ...functions.flatMap((f) => args.map((arg) => apply(f, [arg])))];
}

const headOf = (t) => [t].flat()[0];

/** A θ for each way to read the subterm as an instance of ℓ. */
function matchers({ lhs }, { t, scope }) {
  if (headOf(t) !== headOf(lhs)) return [];
  const inside = positions(t);
  let thetas = [{}];
  for (const { position, t: occurrence } of positions(lhs)) {
    const { free } = headOf(occurrence);
    if (free === undefined || (thetas[0] && free in thetas[0])) continue;
    const faced = inside.find((place) => equal(place.position, position))?.t;
    if (faced === undefined || !equal(typeOf(faced), typeOf(occurrence))) return [];
    const params = [occurrence]
      .flat()
      .slice(1)
      .map((arg) => ({ name: "y", type: typeOf(arg) }));
    const bodies = lookalikes(faced, [...params.map(({ type }) => type).reverse(), ...scope]);
    if (thetas.length * bodies.length > 500) throw new RangeError("too many");
    thetas = thetas.flatMap((theta) =>
      bodies.map((body) => ({ ...theta, [free]: { params, body } })),
    );
  }
  return thetas.filter((theta) => equal(apply(instance(lhs, theta), restOf(lhs, t)), t));
}

const restOf = (lhs, t) => [t].flat().slice([lhs].flat().length);

/** All steps of s, with one θ for each choice of the variables that the right side uses. */
function allSteps(sides, s) {
  const used = positions(sides.rhs).flatMap(({ t }) => headOf(t).free ?? []);
  return positions(s).flatMap((place) => {
    const { position, t } = place;
    if (Array.isArray(t) && t[0].body) return [{ position, result: betaSteps(t, [[]])[0].result }];
    const choices = new Map(
      matchers(sides, place).map((theta) => [key(used.map((x) => theta[x])), theta]),
    );
    return [...choices.values()].map((theta) => {
      const result = apply(instance(sides.rhs, theta), restOf(sides.lhs, t));
      return { rule: 1, position, theta, result };
    });
  });
}

const RULES = [
  "f (F c) => F d",
  "f (F c) => d",
  "f (H c c) => H c d",
  "f (H c (s c)) => H d c",
  "g (F c) (F d) => F c",
  "g (F c) (G c) => G d",
  "g X X => X",
  "g X (abs λx. X) => X",
  "g (abs λx. X) (abs λy. X) => X",
  "abs λx. X => X",
  "abs λx. F x => F c",
  "abs λx. F (s x) => F c",
  "abs λx. H x c => H c d",
  "abs λx. g (F x) (F c) => F d",
  "abs λx. g (F x) (abs λy. F y) => F c",
  "abs λx. g (s x) X => X",
  "abs2 λx y. F x => F c",
  "abs2 λx y. g (H x y) (H y x) => H c d",
  "f (Z s) => Z f",
  "f (Z (g c)) => Z f",
  "f (Z λx. s x) => Z f",
  "g (Z s) (Z f) => Z s",
  "g (Z λx. s x) (Z s) => Z f",
  "up λh. Z h => Z s",
  "up λh. h X => X",
  "abs (H c) => H d d",
  "let F (abs F) => F c",
  "g (s X) => g X",
  "let (g X) => g X",
  "f => s",
];

/** A term of the type, which need not be normal, long or closed. */
function randomTerm(random, wanted, scope, size) {
  const pick = (list) => list[random(list.length)];
  const variables = scope.map((type, bound) => ({ bound, type }));
  const heads = ["c", "c", "d", "s", "f", "g", "g", "abs", "i", "e", ...variables, ...variables];
  const fits = heads.flatMap((head) =>
    [0, 1, 2]
      .filter((n) => n <= size && n < [typeOf(head)].flat().length)
      .filter((n) => equal(n === 0 ? typeOf(head) : after(typeOf(head), n), wanted))
      .map((n) => ({ head, n })),
  );
  const part = (type, inner = scope) => randomTerm(random, type, inner, Math.max(size - 1, 0));
  const lambda = (type, result) => ({ lambda: "x", type, body: part(result, [type, ...scope]) });
  if (size > 0 && random(10) === 0) return [lambda("a", wanted), part("a")];
  if (Array.isArray(wanted) && (fits.length === 0 || random(2))) {
    return lambda(wanted[0], after(wanted, 1));
  }
  const { head, n } = pick(fits);
  return apply(
    head,
    n === 0
      ? []
      : typeOf(head)
          .slice(0, n)
          .map((type) => part(type)),
  );
}

/** An instance of ℓ under two binders. Every other one has a part replaced, to make a near miss. */
function randomSource(random, { lhs }) {
  const [theta, outer] = [{}, ["a", "a"]];
  const occurrences = positions(lhs).filter(({ t }) => headOf(t).free !== undefined);
  for (const { t } of occurrences) {
    const params = [t]
      .flat()
      .slice(1)
      .map((arg) => ({ name: "y", type: typeOf(arg) }));
    const scope = [...params.map(({ type }) => type).reverse(), ...outer];
    theta[headOf(t).free] = { params, body: randomTerm(random, typeOf(t), scope, random(4)) };
  }
  let s = instance(lhs, theta);
  if (Array.isArray(typeOf(s)) && random(2)) s = apply(s, ["c"]);
  if (random(2)) {
    const places = positions(s, [], outer).filter(({ position }) => position.at(-1) !== 0);
    const { position, t, scope } = places[random(places.length)];
    s = replace(s, position, randomTerm(random, typeOf(t), scope, random(2)));
  }
  return abstract(
    outer.map((type) => ({ name: "z", type })),
    s,
  );
}

/** Certificates that list all the steps of a random term. */
export function* wholeLists(seed, count) {
  const random = generator(seed);
  for (let made = 0; made < count;) {
    const text = RULES[made % RULES.length];
    const source = randomSource(random, rule(text));
    let steps;
    try {
      steps = allSteps(rule(text), source);
    } catch (error) {
      if (error.message === "too many") continue;
      throw error;
    }
    made++;
    yield edit(certificate([text], plainReducts("c")), {
      "claims.0.source": source,
      "claims.0.steps": steps,
    });
  }
}
