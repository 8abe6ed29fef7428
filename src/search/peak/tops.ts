// The terms from which two normal forms are sought.
import { Agenda } from "../../support/agenda.js";
import { Random } from "../../support/random.js";
import type { Rule, System } from "../../system/system.js";
import type { Term } from "../../term/term.js";
import type { Search } from "../effort.js";
import { emptyChain, fingerprint, sizeOf, type Chain } from "../loop/chain.js";
import { Narrower } from "../loop/narrow.js";
import { TermGenerator } from "../terms/generate.js";

const VARIABLE_COST = 2;
const NODES_PER_STEP = 4;
const MAX_SIZE = 200;
const MAX_WAITING = 50_000;
const MAX_REMEMBERED = 1_000_000;
const MAX_GENERATED_SIZE = 12;

/**
 * The instances of the seeds that narrowing suggests, simplest first. With `f x x` it finds the x
 * whose copies can be made to differ, where a system has no critical peak.
 */
export function* narrowed(rules: readonly Rule[], seeds: Iterable<Term>): Search<Term> {
  const narrower = new Narrower(rules, "forward");
  const agenda = new Agenda<Chain>(MAX_WAITING);
  const seen = new Set<number>();
  const isNew = (chain: Chain): boolean => {
    if (seen.size >= MAX_REMEMBERED) seen.clear();
    return seen.size < seen.add(fingerprint(chain)).size;
  };
  const admit = (chain: Chain, cost: number): void => {
    if (sizeOf(chain) > MAX_SIZE || !isNew(chain)) return;
    const next = { ...chain, cost: chain.cost + cost };
    agenda.add(next.cost + Math.floor(chain.focus.size / NODES_PER_STEP), next);
  };
  for (const seed of seeds) agenda.add(0, emptyChain(seed));
  for (let chain = agenda.take(); chain; chain = agenda.take()) {
    if (isNew(emptyChain(chain.source))) yield chain.source;
    const [atSymbols, atVariables] = [
      [...narrower.atSymbols(chain)],
      [...narrower.atVariables(chain)],
    ];
    for (const next of atSymbols) admit(next, 1);
    for (const next of atVariables) admit(next, VARIABLE_COST);
    yield sizeOf(chain) * (1 + atSymbols.length + atVariables.length);
  }
}

/** Seeded terms without end: instances of the overlaps, and terms made to hold redexes. */
export function* generated(
  system: System,
  rules: readonly Rule[],
  overlaps: readonly Term[],
): Search<Term> {
  const random = new Random(1);
  const generator = new TermGenerator(system, rules, random);
  for (;;) {
    const size = 1 + random.below(MAX_GENERATED_SIZE);
    const lhs = overlaps.length > 0 && random.chance(0.5) ? random.pick(overlaps) : undefined;
    const s = lhs ? generator.inContext({ number: 0, lhs, rhs: lhs }, size) : generator.any(size);
    yield s;
    yield s.size;
  }
}
