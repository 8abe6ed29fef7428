// A small, naive engine that shares nothing with hrscert, and in which one fault can be planted.
// Application is binary, and types are a sort's name or [from, to].

const app = (f, ...args) => args.reduce((fun, arg) => ({ fun, arg }), f);
const lam = (name, type, body) => ({ name, type, body });
const spine = (t) => (t.fun ? [...spine(t.fun), t.arg] : [t]);
const arrows = (types) => types.reduceRight((to, from) => [from, to]);
const bare = (name) => name.replaceAll("|", "");

function expressions(text) {
  const stack = [[]];
  for (const token of text.replace(/^;.*/gm, "").match(/\|[^|]*\||[()]|[^\s()]+/g) ?? []) {
    if (token === "(") stack.push([]);
    else if (token === ")") stack.at(-2).push(stack.pop());
    else stack.at(-1).push(token);
  }
  return stack[0];
}

const readType = (e) => (Array.isArray(e) ? arrows(e.slice(1).map(readType)) : e);
const printType = (type, top = true) =>
  !Array.isArray(type)
    ? type
    : `${top ? "(-> " : ""}${printType(type[0])} ${printType(type[1], false)}${top ? ")" : ""}`;

export function reference({ fault, mode = "steps", semantics = "hrs" } = {}) {
  const has = (name) => fault === name;
  const isHrs = semantics === "hrs";

  const mapIndices = (t, f, depth = 0) =>
    t.fun
      ? app(mapIndices(t.fun, f, depth), mapIndices(t.arg, f, depth))
      : t.body
        ? lam(t.name, t.type, mapIndices(t.body, f, depth + 1))
        : t.index >= depth
          ? f(t.index - depth, depth)
          : t;
  const shift = (t, by) =>
    mapIndices(t, (i, depth) => ({
      index: i + depth + (has("shift ignores variables below two binders") && depth > 1 ? 0 : by),
    }));
  const lifted = (t, by) =>
    shift(
      t,
      has("wrong shift under two binders") && by === 2
        ? 1
        : has("wrong shift under four binders") && by >= 4
          ? 3
          : by,
    );
  const substitute = (body, values, lift = 0) =>
    mapIndices(body, (i, depth) =>
      i < values.length
        ? has("capture")
          ? values.at(-1 - i)
          : lifted(values.at(-1 - i), depth)
        : { index: i + depth - values.length + lift },
    );

  const betaNormal = (t) => {
    if (t.body) return lam(t.name, t.type, betaNormal(t.body));
    if (!t.fun) return t;
    const fun = betaNormal(t.fun);
    if (!fun.body) return app(fun, betaNormal(t.arg));
    const lift = has("β forgets to lower the outer variables") ? 1 : 0;
    return betaNormal(substitute(fun.body, [t.arg], lift));
  };

  const equal = (s, t, { names = false, depth = Infinity } = {}) => {
    if (depth < 0) return true;
    const [same, below] = [
      { names, depth },
      { names, depth: depth - 1 },
    ];
    if (s.fun) return !!t.fun && equal(s.fun, t.fun, same) && equal(s.arg, t.arg, below);
    if (s.body)
      return (
        !!t.body &&
        printType(s.type) === printType(t.type) &&
        (!names || s.name === t.name) &&
        equal(s.body, t.body, below)
      );
    return !t.fun && !t.body && s.index === t.index && s.symbol === t.symbol;
  };

  const etaReduced = (t) => {
    let [n, body] = [0, t];
    for (; body.body; n++) body = body.body;
    for (let i = 0; i < n; i++) body = body.fun;
    return shift(body, -n);
  };

  return (system, terms) => {
    const items = expressions(system);
    const symbols = new Map(
      items.filter(([kind]) => kind === "fun").map(([, f, type]) => [f, readType(type)]),
    );

    const read = (e, scope = []) => {
      if (e[0] === "lambda" && Array.isArray(e)) {
        const inner = [...e[1].map(([x]) => x).reverse(), ...scope];
        return e[1].reduceRight(
          (body, [x, type]) => lam(x, readType(type), body),
          read(e[2], inner),
        );
      }
      if (Array.isArray(e)) return app(...e.map((part) => read(part, scope)));
      const index = has("the outer of two binders wins") ? scope.lastIndexOf(e) : scope.indexOf(e);
      if (index >= 0 && !(has("a symbol wins over a binder") && symbols.has(e))) return { index };
      return symbols.has(e) ? { symbol: e } : { meta: e };
    };

    const typeOf = (t, context, metas) =>
      t.body
        ? [t.type, typeOf(t.body, [t.type, ...context], metas)]
        : t.fun
          ? typeOf(t.fun, context, metas)[1]
          : (context[t.index] ?? symbols.get(t.symbol) ?? metas.get(t.meta));

    const long = (t, type, context, metas) => {
      if (Array.isArray(type)) {
        const body = t.body ?? app(shift(t, 1), { index: 0 });
        return lam(t.name ?? "x", type[0], long(body, type[1], [type[0], ...context], metas));
      }
      const [head, ...args] = spine(t);
      if (head.meta && !metas.has(head.meta))
        metas.set(head.meta, arrows([...args.map((arg) => typeOf(arg, context, metas)), type]));
      const typeOfArgument = (i) => typeOf(app(head, ...args.slice(0, i)), context, metas)[0];
      return app(head, ...args.map((arg, i) => long(arg, typeOfArgument(i), context, metas)));
    };
    const lengthened = (t, metas) => long(t, typeOf(t, [], metas), [], metas);

    const rules = items
      .filter(([kind]) => kind === "rule")
      .map(([, ...sides]) => {
        const metas = new Map();
        const asWritten = !isHrs || has("no η in rules");
        return sides.map((e) => (asWritten ? read(e) : lengthened(read(e), metas)));
      });

    /** The bodies u with u[args] = t, where t is under `local` binders of the left side. */
    const bodies = (t, args, local, depth = 0, isPrefix = false) => {
      const projections = args.flatMap((arg, i) =>
        equal(shift(arg, depth), t) &&
        !(has("no match of a prefix") && isPrefix && arg.index === undefined)
          ? [{ index: depth + args.length - 1 - i }]
          : [],
      );
      let imitations = [t];
      if (t.body)
        imitations = bodies(t.body, args, local, depth + 1).map((u) => lam(t.name, t.type, u));
      else if (t.fun)
        imitations = bodies(t.fun, args, local, depth, true).flatMap((fun) =>
          bodies(t.arg, args, local, depth).map((arg) => app(fun, arg)),
        );
      else if (t.index >= depth + local)
        imitations = has("a match cannot hold variables of the context")
          ? []
          : [{ index: t.index - local + args.length }];
      else if (t.index >= depth) {
        const escapes =
          has("a bound variable escapes") ||
          (has("a variable escapes from below a binder") && depth > 0);
        imitations = escapes && projections.length === 0 ? [t] : [];
      }
      if (has("no imitation where a projection fits") && projections.length > 0) return projections;
      return [...projections, ...imitations];
    };

    const match = (p, t, theta, local = 0) => {
      const [head, ...written] = spine(p);
      if (head.meta) {
        const reduces = isHrs && !has("no η in the arguments of a variable");
        const args = reduces ? written.map(etaReduced) : written;
        if (has("arguments are taken in the order of their binders"))
          args.sort((x, y) => y.index - x.index || 0);
        const known = Object.hasOwn(theta, head.meta) && theta[head.meta];
        const all = bodies(t, args, local);
        if (!known)
          return all.map((body) => ({
            ...theta,
            [head.meta]: { body, args, local, raw: t, seen: 1 },
          }));
        if (has("repeated variables are not compared")) return [theta];
        if (has("a third occurrence is not compared") && known.seen > 1) return [theta];
        const options = {
          names: has("copies are compared by bound names"),
          depth: has("copies are compared to depth 2") ? 2 : Infinity,
        };
        const fits = has("copies are compared where they stand")
          ? equal(known.raw, t)
          : all.some((body) => equal(body, known.body, options));
        return fits ? [{ ...theta, [head.meta]: { ...known, seen: known.seen + 1 } }] : [];
      }
      if (p.body) return t.body ? match(p.body, t.body, theta, local + 1) : [];
      if (p.fun)
        return t.fun
          ? match(p.fun, t.fun, theta, local).flatMap((next) => match(p.arg, t.arg, next, local))
          : [];
      if (has("all bound variables match each other") && p.index >= 0 && t.index < local)
        return [theta];
      if (has("a rigid variable matches one of the context") && p.index >= 0 && t.index >= local)
        return [theta];
      return equal(p, t) ? [theta] : [];
    };

    const instance = (r, theta, depth = 0) => {
      if (r.body) return lam(r.name, r.type, instance(r.body, theta, depth + 1));
      const [head, ...written] = spine(r);
      const args = written.map((arg) => instance(arg, theta, depth));
      if (!head.meta) return app(head, ...args);
      const { body, args: params } = theta[head.meta];
      const values = args.slice(0, params.length);
      if (has("three arguments are substituted backwards") && values.length > 2) values.reverse();
      const lift = has("wrong shift under two binders") && depth === 2 ? 1 : depth;
      const stays = has("functions are not shifted under new binders") && params.length > 0;
      return app(substitute(body, values, stays ? 0 : lift), ...args.slice(params.length));
    };

    const atRoot = (t) => {
      const reducts = [];
      for (const [lhs, rhs] of rules) {
        if (has("a constant is never a redex") && !lhs.fun) continue;
        const most = has("only the first matcher")
          ? 1
          : has("at most eight matchers")
            ? 8
            : Infinity;
        for (const theta of match(lhs, t, {}).slice(0, most)) {
          const reduct = instance(rhs, theta);
          reducts.push(isHrs ? betaNormal(reduct) : reduct);
        }
        if (has("only the first rule") && reducts.length > 0) break;
      }
      if (t.fun?.body && !has("no β step")) reducts.push(substitute(t.fun.body, [t.arg]));
      return reducts;
    };

    const steps = (t, binders = 0, depth = 0) => {
      if (has("nothing below depth 8") && depth > 8) return [];
      if (t.body) {
        const skips =
          has("no match under a binder") || (has("no match under three binders") && binders > 1);
        return skips
          ? []
          : steps(t.body, binders + 1, depth + 1).map((u) => lam(t.name, t.type, u));
      }
      const here = atRoot(t);
      if (!t.fun || (has("no step inside a redex") && here.length > 0)) return here;
      const [head, ...args] = spine(t);
      const skips =
        (has("no step below a bound head") && head.index >= 0) ||
        (has("no step in a fourth argument") && args.length > 3) ||
        (has("equal arguments are visited once") && args.slice(0, -1).some((s) => equal(s, t.arg)));
      return [
        ...here,
        ...steps(t.fun, binders, depth).map((fun) => app(fun, t.arg)),
        ...(skips ? [] : steps(t.arg, binders, depth + 1).map((arg) => app(t.fun, arg))),
      ];
    };

    const print = (t, scope = []) => {
      if (t.fun)
        return `(${spine(t)
          .map((part) => print(part, scope))
          .join(" ")})`;
      if (!t.body) return t.symbol ?? t.meta ?? scope[t.index] ?? "escaped";
      const taken = (x) =>
        (scope.includes(x) && !has("capture in print")) ||
        (symbols.has(x) && !has("capture of a constant in print"));
      let name = t.name;
      if (has("a fresh name is not fresh") && taken(name)) name = `${bare(name)}1`;
      else while (taken(name)) name = `|${bare(name)}'|`;
      return `(lambda ((${name} ${printType(t.type)})) ${print(t.body, [name, ...scope])})`;
    };

    const normalForm = (t) => {
      for (let fuel = has("three steps are enough") ? 3 : Infinity; fuel > 0; fuel--) {
        const next = steps(t).at(-1);
        if (!next) break;
        t = next;
      }
      return t;
    };

    return terms.map((text) => {
      const written = read(expressions(text)[0]);
      const t = isHrs && !has("no η") ? lengthened(written) : written;
      if (mode === "normal-form") return print(normalForm(t));
      const reducts = steps(t).filter((u) => !(has("a step must change the term") && equal(u, t)));
      return reducts.map((u) => print(u)).join(" ");
    });
  };
}

/** Every fault that can be planted in an HRS engine for single steps. */
export const FAULTS = [
  "shift ignores variables below two binders",
  "wrong shift under two binders",
  "wrong shift under four binders",
  "capture",
  "β forgets to lower the outer variables",
  "the outer of two binders wins",
  "a symbol wins over a binder",
  "no η in rules",
  "no match of a prefix",
  "a match cannot hold variables of the context",
  "a bound variable escapes",
  "a variable escapes from below a binder",
  "no imitation where a projection fits",
  "no η in the arguments of a variable",
  "arguments are taken in the order of their binders",
  "repeated variables are not compared",
  "a third occurrence is not compared",
  "copies are compared by bound names",
  "copies are compared to depth 2",
  "copies are compared where they stand",
  "all bound variables match each other",
  "a rigid variable matches one of the context",
  "three arguments are substituted backwards",
  "functions are not shifted under new binders",
  "a constant is never a redex",
  "only the first matcher",
  "at most eight matchers",
  "only the first rule",
  "nothing below depth 8",
  "no match under a binder",
  "no match under three binders",
  "no step inside a redex",
  "no step below a bound head",
  "no step in a fourth argument",
  "equal arguments are visited once",
  "capture in print",
  "capture of a constant in print",
  "a fresh name is not fresh",
  "no η",
  "a step must change the term",
];
