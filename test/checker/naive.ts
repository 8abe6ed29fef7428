// The λ-calculus on the JSON of inline terms, as plainly as possible and with no checks at all.

const isLambda = (t) => t.lambda !== undefined;

export const apply = (s, args) => (args.length === 0 ? s : [...[s].flat(), ...args]);

export const abstract = (params, body) =>
  params.reduceRight((body, { name, type }) => ({ lambda: name, type, body }), body);

/** Rebuilds a term from the leaves up. `leaf` gets an atom, its new arguments and its depth. */
function rebuild(t, leaf, depth = 0) {
  const [head, ...old] = [t].flat();
  const args = old.map((arg) => rebuild(arg, leaf, depth));
  if (isLambda(head)) return apply({ ...head, body: rebuild(head.body, leaf, depth + 1) }, args);
  return leaf(head, args, depth) ?? apply(head, args);
}

const shift = (t, by, from = 0) =>
  rebuild(t, (head, args, depth) =>
    head.bound >= from + depth ? apply({ ...head, bound: head.bound + by }, args) : undefined,
  );

/** Replaces the innermost index of u by s. */
function open(u, s) {
  const filled = rebuild(u, (head, args, depth) =>
    head.bound === depth ? apply(shift(s, depth + 1), args) : undefined,
  );
  return shift(filled, -1);
}

/** tθ. An ordinary substitution is one in which nothing has parameters. */
export const instance = (t, theta) =>
  rebuild(t, (head, args, depth) => {
    if (!Object.hasOwn(theta, head.free)) return undefined;
    const { params, body } = theta[head.free];
    let u = shift(abstract(params, body), depth);
    for (const arg of args.slice(0, params.length)) u = open(u.body, arg);
    return apply(u, args.slice(params.length));
  });

const child = (t, index) => (isLambda(t) ? t.body : t[index]);

/** The terms from the root down to a place. */
export const along = (t, [index, ...rest]) =>
  index === undefined ? [t] : [t, ...along(child(t, index), rest)];

export function replace(t, [index, ...rest], s) {
  if (index === undefined) return s;
  const inner = replace(child(t, index), rest, s);
  return isLambda(t) ? { ...t, body: inner } : t.with(index, inner);
}

/** The place of the leftmost-outermost β-redex. */
function redex(t) {
  if (Array.isArray(t) && isLambda(t[0])) return [];
  const children = isLambda(t) ? [[1, t.body]] : Array.isArray(t) ? t.entries() : [];
  for (const [index, s] of children) {
    const path = redex(s);
    if (path) return [index, ...path];
  }
  return undefined;
}

/** β steps at the given places, and then leftmost-outermost ones up to the normal form. */
export function betaSteps(t, [position = redex(t), ...later] = []) {
  if (position === undefined) return [];
  const [head, first, ...args] = along(t, position).at(-1);
  const result = replace(t, position, apply(open(head.body, first), args));
  return [{ position, result }, ...betaSteps(result, later)];
}

export const betaNormal = (t) => betaSteps(t).at(-1)?.result ?? t;
