// Changes to a system that keep its loops.
import { hrsReading } from "../../src/system/hrs-reading.js";
import { expand } from "../../src/term/eta.js";
import { abs, app, free, freeVariables, symbol } from "../../src/term/term.js";
import { Type } from "../../src/term/type.js";

function shuffled(items, random) {
  const keyed = items.map((item) => [random.fraction(), item]);
  return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

function withRules(system, sides, symbols) {
  return {
    ...system,
    symbols: new Map(symbols.map((f) => [f.name, f])),
    rules: sides.map(([lhs, rhs], i) => ({ number: i + 1, lhs, rhs })),
  };
}

const readings = (system) => system.rules.map((rule) => hrsReading(rule, system));
const typed = (name, args, sort) =>
  symbol(
    name,
    Type.arrows(
      args.map(({ type }) => type),
      sort,
    ),
  );

/** The HRS reading with other names, and with its rules and all arguments in another order. */
export function permuted(system, random) {
  const changes = new Map(
    shuffled([...system.symbols.values()], random).map((f, n) => {
      const order = shuffled([...f.type.args.keys()], random);
      const types = order.map((i) => f.type.args[i]);
      return [f, { order, head: symbol(`sym${n}`, Type.arrows(types, f.type.result)) }];
    }),
  );
  const walk = (s) => {
    if (s.kind === "abs") return abs(s.binder, walk(s.body));
    const { head, order } = changes.get(s.head) ?? { head: s.head, order: [...s.args.keys()] };
    return app(
      head,
      order.map((i) => walk(s.args[i])),
    );
  };
  const sides = shuffled(readings(system), random).map(({ lhs, rhs }) => [walk(lhs), walk(rhs)]);
  return withRules(
    system,
    sides,
    Array.from(changes.values(), ({ head }) => head),
  );
}

/** The two rules that take the place of ℓ → r. */
export const DETOURS = {
  variables({ lhs, rhs }, name) {
    const args = freeVariables(lhs).map((x) => expand(x.term));
    const middle = app(typed(name, args, lhs.type), args);
    return [
      [lhs, middle],
      [middle, rhs],
    ];
  },
  result({ lhs, rhs }, name) {
    const [via, X] = [typed(name, [rhs], lhs.type), free("X", lhs.type).term];
    return [
      [lhs, app(via, [rhs])],
      [app(via, [X]), X],
    ];
  },
  arguments({ lhs, rhs }, name) {
    const middle = app(typed(name, lhs.args, lhs.type), lhs.args);
    return [
      [lhs, middle],
      [middle, rhs],
    ];
  },
};

/** The HRS reading, in which the chosen rules go through a new symbol each. */
export function detoured(system, detour, isChosen = () => true) {
  const symbols = [...system.symbols.values()];
  const sides = readings(system).flatMap((rule) => {
    if (!isChosen(rule)) return [[rule.lhs, rule.rhs]];
    const pair = detour(rule, `via${symbols.length}`);
    symbols.push(pair[1][0].head);
    return pair;
  });
  return withRules(system, sides, symbols);
}
