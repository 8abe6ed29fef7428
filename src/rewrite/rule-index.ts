import type { Rule } from "../system/system.js";
import type { Path } from "../term/position.js";
import type { Head, Term } from "../term/term.js";

/** The function symbol at a path of argument numbers, looking through abstractions. */
function symbolAt(s: Term | undefined, path: Path): Head | undefined {
  for (let i = 0; s; s = s.args[path[i++]!]) {
    while (s.kind === "abs") s = s.body;
    if (s.head.kind !== "symbol") return undefined;
    if (i === path.length) return s.head;
  }
  return undefined;
}

/** Deeper tests cost more than the matcher that they save. */
const MAX_PROBE_DEPTH = 8;

/** A decision tree over the symbols of left sides. It grows as terms ask for its branches. */
export class RuleIndex<R extends Rule> {
  private readonly probe: Path | undefined;
  private readonly later: readonly Path[];
  private readonly branches = new Map<Head | undefined, RuleIndex<R>>();
  /** The rules by their symbol at the probe, so that a new branch costs only its own rules. */
  private groups: Map<Head | undefined, R[]> | undefined = undefined;

  /** `open` are the paths that no branch above has looked at. */
  constructor(
    private readonly rules: readonly R[],
    open: readonly Path[] = [[]],
  ) {
    const useful = open.filter((path) => rules.some(({ lhs }) => symbolAt(lhs, path)));
    const worthwhile = rules.length > 1 || useful[0]?.length === 0;
    this.probe = worthwhile ? useful[0] : undefined;
    this.later = useful.slice(1);
  }

  /** The rules that may match the term or a prefix of it, in file order. */
  candidates(s: Term): readonly R[] {
    if (!this.probe) return this.rules;
    return this.branch(this.probe, symbolAt(s, this.probe)).candidates(s);
  }

  private branch(probe: Path, head: Head | undefined): RuleIndex<R> {
    return this.branches.get(head) ?? this.grow(probe, head);
  }

  private grow(probe: Path, head: Head | undefined): RuleIndex<R> {
    const groups = (this.groups ??= groupBy(this.rules, ({ lhs }) => symbolAt(lhs, probe)));
    const [any, own] = [groups.get(undefined) ?? [], head && groups.get(head)];
    // All symbols that no rule asks for here share the branch of the rules that ask for none.
    const branch =
      head && !own
        ? this.branch(probe, undefined)
        : new RuleIndex(
            own ? own.concat(any).sort((a, b) => a.number - b.number) : any,
            this.later.concat(pathsBelow(probe, head)),
          );
    this.branches.set(head, branch);
    return branch;
  }
}

function pathsBelow(probe: Path, head: Head | undefined): Path[] {
  return head && probe.length < MAX_PROBE_DEPTH ? head.type.args.map((_, i) => [...probe, i]) : [];
}

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
