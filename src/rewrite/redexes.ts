// Whether a term has steps, where, and how many: one walk over it, without making them all.
import { betaNormal, contract } from "../term/beta.js";
import { child, firstChild, lastChild, Place, type Path } from "../term/position.js";
import { TermMap } from "../term/term-map.js";
import type { Term } from "../term/term.js";
import type { Matchers } from "./matchers.js";
import type { MetaSubstitution } from "./meta-substitution.js";
import type { PlainStep } from "./plain-step.js";
import { matchUsed } from "./stmrs-match.js";
import { contractumOf, type Stmrs } from "./stmrs.js";

/** A rule, or β, that applies at a place. */
export interface Redex {
  readonly rule: number | "beta";
  /** It is good only until the next redex is asked for: a copy would cost its length. */
  readonly path: Path;
  /** The number of distinct results. */
  readonly reducts: number;
  /** Whether there were too many matchers to tell, so that `reducts` is a lower bound. */
  readonly capped: boolean;
}

/**
 * The redexes of the rules, then those of β, outermost and leftmost first. `results` says whether
 * two steps differ if their contracta do, or only if the β-normal forms of those do.
 */
export function* redexes(
  stmrs: Stmrs,
  root: Term,
  results: "as they stand" | "β-normal",
  maxMatchers: number,
): Generator<Redex> {
  const path: number[] = [];
  for (const s of subterms(root, path)) {
    if (s.kind === "abs") continue;
    for (const rule of stmrs.index.candidates(s)) {
      const matchers = matchUsed(rule, s);
      if (!matchers) continue;
      const resultOf = (theta: MetaSubstitution): Term => {
        const contractum = contractumOf(rule, s, theta);
        return results === "β-normal" ? betaNormal(contractum) : contractum;
      };
      yield { rule: rule.number, path, ...distinct(matchers, resultOf, maxMatchers) };
    }
  }
  if (root.isBetaNormal) return;
  for (const s of subterms(root, path)) {
    if (firstChild(s) === 0) yield { rule: "beta", path, reducts: 1, capped: false };
  }
}

function distinct<T>(
  matchers: Matchers<T>,
  resultOf: (matcher: T) => Term,
  most: number,
): Pick<Redex, "reducts" | "capped"> {
  // Nearly always there is one matcher, whose result need not be made.
  if (matchers.at(1) === undefined) return { reducts: 1, capped: false };
  const seen = new TermMap<true>();
  for (let i = 0, reducts = 0; ; i++) {
    const matcher = matchers.at(i);
    if (matcher === undefined || i === most) return { reducts, capped: matcher !== undefined };
    if (seen.add(resultOf(matcher), true)) reducts++;
  }
}

/** Every subterm in the order of `places`, while `path` is kept at its position. */
function* subterms(root: Term, path: number[]): Generator<Term> {
  const todo = [{ s: root, depth: 0, index: 0 }];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { s, depth, index } = next;
    path.length = depth;
    if (depth > 0) path[depth - 1] = index;
    yield s;
    for (let i = lastChild(s); i >= firstChild(s); i--)
      todo.push({ s: child(s, i), depth: depth + 1, index: i });
  }
}

/** A step of Definition 9, unless the term is a normal form. A shared subterm is searched once. */
export function firstPlainStep(stmrs: Stmrs, root: Term): PlainStep | undefined {
  const seen = new Set<Term>();
  const todo = [new Place(root)];
  for (let place = todo.pop(); place; place = todo.pop()) {
    const s = place.term;
    if (seen.has(s)) continue;
    seen.add(s);
    const contractum = contract(s);
    if (contractum) return { rule: "beta", place, replacement: contractum };
    for (const rule of s.kind === "app" ? stmrs.index.candidates(s) : []) {
      const theta = matchUsed(rule, s)?.at(0);
      if (theta)
        return { rule: rule.number, place, theta, replacement: contractumOf(rule, s, theta) };
    }
    for (let i = lastChild(s); i >= firstChild(s); i--) todo.push(place.down(i));
  }
  return undefined;
}
