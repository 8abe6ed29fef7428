// Two different normal forms of one term, in either relation.
import { resultOf, type BareStep } from "../../rewrite/step-set.js";
import { Agenda } from "../../support/agenda.js";
import { take, type Budget } from "../../support/budget.js";
import { TermMap } from "../../term/term-map.js";
import { equal, type Term } from "../../term/term.js";

/** t₁ *← s →* t₂, where t₁ and t₂ are different normal forms. */
export interface Peak<S extends BareStep> {
  readonly source: Term;
  readonly left: readonly S[];
  readonly right: readonly S[];
}

export interface Relation<S extends BareStep> {
  /** The ways to go on from a term, outermost first. Each is one step or more. */
  moves(s: Term): Iterable<readonly S[]>;
  /** Asked only of a term with no move. */
  isNormal(s: Term): boolean;
}

/** Moves in a list that others may share. */
interface Trail<S> {
  readonly move: readonly S[];
  readonly rest: Trail<S> | undefined;
}

/** A normal form, and the moves that lead there. */
interface Ending<S> {
  readonly normal: Term;
  readonly trail?: Trail<S>;
}

const MAX_MOVES = 64;
/** The most that a size weighs in the order of the search. */
const MAX_WEIGHT = 100;
const MAX_REMEMBERED = 100_000;
const NODES_PER_STEP = 4;

export class NormalForms<S extends BareStep> {
  /** Where the first move, again and again, leads. `false` if it leads nowhere within reach. */
  private endings = new TermMap<Ending<S> | false>();
  private remembered = 0;

  /** `reach` bounds the length of a normalisation, and how much a term may grow. */
  constructor(
    private readonly relation: Relation<S>,
    private readonly reach: number,
  ) {}

  /** Goes through the reducts of s, nearest and smallest first, and normalises each. */
  peakFrom(source: Term, budget: Budget): Peak<S> | undefined {
    if (this.remembered > MAX_REMEMBERED) [this.endings, this.remembered] = [new TermMap(), 0];
    const maxSize = this.reach + 2 * source.size;
    const agenda = new Agenda<{ s: Term; depth: number; past?: Trail<S> }>(Infinity);
    const seen = new TermMap<true>();
    let first: { normal: Term; steps: S[] } | undefined;
    agenda.add(0, { s: source, depth: 0 });
    for (let node = agenda.take(); node && !budget.isOverdrawn; node = agenda.take()) {
      const ending = this.ending(node.s, maxSize, budget);
      if (ending && !(first && equal(first.normal, ending.normal))) {
        const steps = [...movesOf(node.past).reverse(), ...movesOf(ending.trail)].flat();
        if (first) return trimmed({ source, left: first.steps, right: steps });
        first = { normal: ending.normal, steps };
      }
      for (const move of take(MAX_MOVES, this.relation.moves(node.s))) {
        const [s, depth] = [resultOf(move.at(-1)!), node.depth + 1];
        budget.spend(Math.min(s.size, maxSize));
        if (s.size > maxSize || !seen.add(s, true)) continue;
        // The two sides of a critical peak go first, whatever their size.
        const weight = Math.min(Math.floor(s.size / NODES_PER_STEP), MAX_WEIGHT);
        const priority = depth === 1 ? 0 : depth + weight;
        agenda.add(priority, { s, depth, past: { move, rest: node.past } });
      }
    }
    return undefined;
  }

  private ending(s: Term, maxSize: number, budget: Budget): Ending<S> | false {
    const way: { from: Term; move: readonly S[] }[] = [];
    const visited = new TermMap<true>();
    let ending = this.endings.get(s);
    while (ending === undefined) {
      if (s.size > maxSize || way.length > this.reach || !visited.add(s, true)) break;
      budget.spend(s.size);
      const [move] = this.relation.moves(s);
      if (move) way.push({ from: s, move });
      ending = move
        ? this.endings.get((s = resultOf(move.at(-1)!)))
        : this.relation.isNormal(s) && { normal: s };
    }
    ending ??= false;
    for (const { from, move } of way.reverse()) {
      ending &&= { normal: ending.normal, trail: { move, rest: ending.trail } };
      this.endings.add(from, ending);
    }
    this.remembered += way.length;
    return ending;
  }
}

function movesOf<S>(trail: Trail<S> | undefined): (readonly S[])[] {
  const moves = [];
  for (; trail; trail = trail.rest) moves.push(trail.move);
  return moves;
}

/** The peak from the last term that both sides pass through. */
function trimmed<S extends BareStep>(peak: Peak<S>): Peak<S> {
  const indices = new TermMap<number>();
  for (const [i, step] of [...peak.left.entries()].reverse()) indices.add(resultOf(step), i);
  const j = peak.right.findLastIndex((step) => indices.get(resultOf(step)) !== undefined);
  if (j < 0) return peak;
  const source = resultOf(peak.right[j]!);
  return {
    source,
    left: peak.left.slice(indices.get(source)! + 1),
    right: peak.right.slice(j + 1),
  };
}
