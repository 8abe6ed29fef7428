// Where and how much two βη-long terms of one type differ.
import { child, lastChild, Place, type Path } from "../../term/position.js";
import { equal, type Term } from "../../term/term.js";

/** One position in two terms. */
export type Places = readonly [Place, Place];

export function sameRoot(s: Term, t: Term): boolean {
  return s.kind === "abs" || (t.kind === "app" && s.head === t.head);
}

/** The numbers of the children in which two terms with the same root differ. */
export function differingChildren(s: Term, t: Term): number[] {
  const numbers = [];
  for (let i = 1; i <= lastChild(s); i++) if (!equal(child(s, i), child(t, i))) numbers.push(i);
  return numbers;
}

/** Goes down both terms while their roots agree and `choose` picks one of the differing children. */
function descend(s: Term, t: Term, choose: (differing: Path) => number | undefined): Places {
  let [p, q] = [new Place(s), new Place(t)];
  while (sameRoot(p.term, q.term)) {
    const i = choose(differingChildren(p.term, q.term));
    if (i === undefined) break;
    [p, q] = [p.down(i), q.down(i)];
  }
  return [p, q];
}

/** The lowest position that holds every difference. */
export function fork(s: Term, t: Term): Places {
  return descend(s, t, (differing) => (differing.length === 1 ? differing[0] : undefined));
}

/** The leftmost position at which the heads differ. */
export function firstDifference(s: Term, t: Term): Places {
  return descend(s, t, (differing) => differing[0]);
}

/** How many nodes must change to turn one term into the other, with none moved. */
export function distance(s: Term, t: Term): number {
  if (!sameRoot(s, t)) return Math.max(s.size, t.size);
  return differingChildren(s, t).reduce((sum, i) => sum + distance(child(s, i), child(t, i)), 0);
}
