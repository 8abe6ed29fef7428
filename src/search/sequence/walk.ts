// Fills the gap between two terms where Bridge cannot: under a strategy, or with β as a step.
import type { BareStep } from "../../rewrite/step-set.js";
import type { Strategy } from "../../rewrite/strategy.js";
import { Agenda } from "../../support/agenda.js";
import { Budget } from "../../support/budget.js";
import { Place, places } from "../../term/position.js";
import { TermMap } from "../../term/term-map.js";
import { equal, type Term } from "../../term/term.js";
import { distance, possibleRedexes } from "./difference.js";
import type { Relation } from "./relation.js";
import { affords, extended, FARTHEST, NODES_PER_MATCHER, stepsOf } from "./route.js";
import type { Crossing, Route } from "./route.js";

/** The leftmost-outermost or leftmost-innermost redex; nothing in a normal form. */
export function redexFor(
  strategy: Strategy,
  relation: Relation<BareStep>,
  s: Term,
): Place | undefined {
  const within = (top: Place, isProper: boolean): Place | undefined => {
    for (const { term, path } of redexes(relation, top.term))
      if (!isProper || term !== top.term) return path.reduce((place, i) => place.down(i), top);
    return undefined;
  };
  let found = within(new Place(s), false);
  if (strategy !== "innermost") return found;
  for (let inner = found; inner; inner = within(inner, true)) found = inner;
  return found;
}

function* redexes(relation: Relation<BareStep>, s: Term): Generator<Place> {
  for (const place of places(s)) if (relation.isRedex(place.term)) yield place;
}

/** A search for 1 to `gap` steps from one term to another, nearest to the target first. */
export function walk<S extends BareStep>(
  relation: Relation<S>,
  strategy: Strategy,
  [source, target]: readonly [Term, Term],
  gap: number,
  maxMatchers: number,
): Crossing<S> {
  const budget = new Budget(maxMatchers);
  const shortest = new TermMap<{ length: number }>();
  const agenda = new Agenda<Route<S>>(Infinity);
  let closest: { route: Route<S>; away: number } | undefined;
  let normal: Route<S> | undefined;
  let route: Route<S> | undefined = { term: source, length: 0 };
  for (; route && affords(budget, gap, route.term); route = agenda.take()) {
    const { term } = route;
    const chosen = strategy === "random" ? undefined : redexFor(strategy, relation, term);
    if (strategy !== "random" && !chosen) {
      normal ??= route;
      continue;
    }
    const path = chosen?.path.join();
    for (const [place, { term: wanted }] of possibleRedexes(term, target)) {
      if (chosen && (place.term !== chosen.term || place.path.join() !== path)) continue;
      const step = relation.stepTo(place, wanted, budget);
      if (step) return { outcome: "reached", steps: stepsOf(extended(route, step)) };
    }
    // The last step has been ruled out. The others here serve only to show the nearest reduct.
    const isLast = route.length + 1 >= gap;
    if (isLast && route.length > 0) continue;
    const allowance = isLast ? new Budget(maxMatchers) : budget;
    for (const step of stepsAt(relation, chosen ? [chosen] : places(term))) {
      if (!allowance.spend(1 + Math.floor(term.size / NODES_PER_MATCHER))) break;
      const next = extended(route, step);
      if (equal(next.term, target)) return { outcome: "reached", steps: stepsOf(next) };
      const away = distance(next.term, target);
      if (!closest || away < closest.away) closest = { route: next, away };
      shortest.add(next.term, { length: Infinity });
      const known = shortest.get(next.term)!;
      if (isLast || known.length <= next.length) continue;
      known.length = next.length;
      agenda.add(Math.min(away, FARTHEST), next);
    }
  }
  const outcome = budget.isOverdrawn ? "cut short" : "unreachable";
  return {
    outcome,
    steps: closest ? stepsOf(closest.route) : [],
    toNormalForm: normal && stepsOf(normal),
  };
}

function* stepsAt<S extends BareStep>(relation: Relation<S>, at: Iterable<Place>): Generator<S> {
  for (const place of at) yield* relation.stepsAt(place);
}
