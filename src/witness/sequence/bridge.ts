// Fills the gap between two neighbours of a sequence with steps.
import { stepAt, type Engine, type Step } from "../../certify/engine.js";
import { each } from "../../rewrite/matchers.js";
import { resultOf } from "../../rewrite/step-set.js";
import { child, Place, places } from "../../term/position.js";
import { TermMap } from "../../term/term-map.js";
import { equal, type App, type Term } from "../../term/term.js";
import { Agenda } from "../agenda.js";
import { Budget, take } from "../budget.js";
import { differingChildren, distance, sameRoot } from "./difference.js";
import { stepBetween } from "./one-step.js";

/** The steps from the source to a term, latest first. */
interface Route {
  readonly term: Term;
  readonly length: number;
  readonly last?: { readonly step: Step; readonly from: Route };
}

/** Each redex gets its turn, even after one with 2^60 matchers. */
const MATCHERS_PER_REDEX = 1024;
/** Rebuilding so many nodes of a term counts as one more matcher. */
const NODES_PER_MATCHER = 32;
/** The agenda has a bucket for each distance. */
const FARTHEST = 100_000;

/** A search for 1 to `gap` steps from one term to another, nearest to the target first. */
export class Bridge {
  private readonly budget: Budget;
  private heads: Set<App["head"]> | undefined;
  private skippedMatchers = false;
  private closest: { route: Route; distance: number } | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly source: Term,
    private readonly target: Term,
    private readonly gap: number,
    private readonly maxMatchers: number,
  ) {
    this.budget = new Budget(maxMatchers);
  }

  /** Whether a search that found nothing left something untried. */
  get wasCutShort(): boolean {
    return this.budget.isOverdrawn || this.skippedMatchers;
  }

  /** The symbols that head a left side. */
  private get defined(): Set<App["head"]> {
    return (this.heads ??= new Set(this.engine.stmrs.rules.map(({ lhs }) => (lhs as App).head)));
  }

  find(): Step[] | undefined {
    const { engine, target, gap, budget } = this;
    const shortest = new TermMap<{ length: number }>();
    const agenda = new Agenda<Route>(Infinity);
    let route: Route | undefined = { term: this.source, length: 0 };
    for (; route && !budget.isOverdrawn; route = agenda.take()) {
      const step = stepBetween(engine, route.term, target, budget);
      if (step) return [...stepsOf(route), step];
      if (route.length + 1 >= gap) continue;
      for (const next of this.advances(route)) {
        const away = this.note(next);
        if (next.length + this.leastSteps(next.term, target) > gap) continue;
        shortest.add(next.term, { length: Infinity });
        const known = shortest.get(next.term)!;
        if (known.length <= next.length) continue;
        known.length = next.length;
        agenda.add(Math.min(away, FARTHEST), next);
      }
    }
    return undefined;
  }

  /** After a failed search, the way to the true reduct that is most like the target, if any. */
  nearest(): Step[] {
    const budget = new Budget(this.maxMatchers);
    let route: Route | undefined = { term: this.source, length: 0 };
    while (route && route.length < this.gap) {
      const before = this.closest?.route;
      for (const next of this.successors(route, new Place(route.term), budget)) this.note(next);
      // Goes on from the best so far, for as long as that gets better.
      route = this.closest?.route === before && route.length > 0 ? undefined : this.closest?.route;
    }
    return this.closest ? stepsOf(this.closest.route) : [];
  }

  private note(route: Route): number {
    const away = distance(route.term, this.target);
    if (!this.closest || away < this.closest.distance) this.closest = { route, distance: away };
    return away;
  }

  /** Steps in the first subterm that has to change. Those beside it can wait until it is done. */
  private advances(from: Route): Iterable<Route> {
    const [obstacle, wanted] = this.firstObstacle(from.term);
    const done = obstacle.plug(wanted);
    const step = obstacle.parent && stepBetween(this.engine, from.term, done, this.budget);
    return step ? [extended(from, step)] : this.successors(from, obstacle, this.budget);
  }

  /** The steps at and below a place. */
  private *successors(from: Route, top: Place, budget: Budget): Generator<Route> {
    const { engine } = this;
    const contract = engine.contract();
    const above = top.path;
    for (const inner of places(top.term)) {
      const { term } = inner;
      if (term.kind === "abs") continue;
      for (const rule of engine.stmrs.index.candidates(term)) {
        const squares = contract(rule, term);
        if (!squares) continue;
        const place = Place.at(from.term, [...above, ...inner.path]);
        if (budget === this.budget && squares.at(MATCHERS_PER_REDEX)) this.skippedMatchers = true;
        for (const square of take(MATCHERS_PER_REDEX, each(squares))) {
          if (!budget.spend(1 + Math.floor(from.term.height / NODES_PER_MATCHER))) return;
          yield extended(from, stepAt(place, square));
        }
      }
    }
  }

  /** Whether no rule can ever apply at the root. Then the root stays, and its children are apart. */
  private isStable(s: Term): boolean {
    return s.kind === "abs" || !this.defined.has(s.head);
  }

  /** The first difference from the target below stable roots alone, and what the target has there. */
  private firstObstacle(s: Term): [Place, Term] {
    let [p, t] = [new Place(s), this.target];
    while (this.isStable(p.term) && sameRoot(p.term, t)) {
      const [i] = differingChildren(p.term, t);
      if (i === undefined) break;
      [p, t] = [p.down(i), child(t, i)];
    }
    return [p, t];
  }

  /** A lower bound on the length of s →* t. */
  private leastSteps(s: Term, t: Term): number {
    if (equal(s, t)) return 0;
    if (!this.isStable(s)) return 1;
    if (!sameRoot(s, t)) return Infinity;
    return differingChildren(s, t).reduce(
      (n, i) => n + this.leastSteps(child(s, i), child(t, i)),
      0,
    );
  }
}

function extended(from: Route, step: Step): Route {
  return { term: resultOf(step), length: from.length + 1, last: { step, from } };
}

function stepsOf({ last }: Route): Step[] {
  const steps: Step[] = [];
  for (; last; last = last.from.last) steps.push(last.step);
  return steps.reverse();
}
