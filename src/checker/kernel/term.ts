// Only the functions in this file make types and terms. They check types, so an ill-typed term
// cannot exist, and they make each term once, so `===` is equality up to α.
import type { Application, Atom, Lambda, Loose, Term, Type } from "./interface.js";
import { outside, single, union } from "./loose.js";
import { reject, same } from "./rejection.js";
import { keep, nextId, spend, store } from "./store.js";

/** What a term may hold: a free variable, a β-redex, a head that lacks arguments. */
const [FREE, REDEX, SHORT] = [1, 2, 4];

const NO_ARGS: readonly Term[] = [];

/** So many applications are filed with a term. Any more go to the store, by a hash. */
const NEARBY = 4;

const short = (type: Type): number => (type.kind === "arrow" ? SHORT : 0);

/** A long derivation has millions of terms, so each has few fields. */
class Node {
  readonly id = nextId();
  parent: Application | undefined = undefined;
  constructor(
    readonly type: Type,
    readonly loose: Loose,
    readonly holds: number,
  ) {}
  get reach(): number {
    return this.loose?.reach ?? 0;
  }
  get ground(): boolean {
    return (this.holds & FREE) === 0;
  }
  get normal(): boolean {
    return (this.holds & REDEX) === 0;
  }
  get long(): boolean {
    return (this.holds & (REDEX | SHORT)) === 0;
  }
}

class AtomNode extends Node {
  readonly head: Atom = this;
  readonly args = NO_ARGS;
  constructor(
    readonly kind: Atom["kind"],
    type: Type,
    readonly name: string,
    readonly index = -1,
  ) {
    super(type, index < 0 ? null : single(index, type), short(type) | (kind === "free" ? FREE : 0));
  }
}

class LambdaNode extends Node {
  readonly kind = "lambda";
  readonly head: Lambda = this;
  readonly args = NO_ARGS;
  constructor(
    readonly binder: Type,
    readonly body: Term,
  ) {
    super(arrow(binder, body.type), outside(body.loose, binder), body.holds);
  }
}

class ApplicationNode extends Node {
  /** An array would nearly double the size of a term with one argument. */
  private readonly operands: Term | readonly Term[];
  constructor(
    readonly head: Atom | Lambda,
    args: readonly Term[],
    readonly next: Application | undefined,
  ) {
    let { type, loose } = head;
    let holds = (head.holds & FREE) | (head.kind === "lambda" ? REDEX : 0);
    for (const arg of args) {
      if (type.kind === "sort") reject("too-many-arguments", { head, argument: arg });
      same("argument-type", type.from, arg.type);
      type = type.to;
      loose = union(loose, arg.loose);
      holds |= arg.holds;
    }
    super(type, loose, holds | short(type));
    this.operands = args.length === 1 ? args[0]! : args;
  }
  get kind(): "application" {
    return "application";
  }
  get args(): readonly Term[] {
    return (Array.isArray(this.operands) ? this.operands : [this.operands]) as readonly Term[];
  }
}

function row<K, V>(table: Map<Type, Map<K, V>>, type: Type): Map<K, V> {
  return table.get(type) ?? keep(table, type, new Map<K, V>());
}

/** A new sort, different from every other. */
export const sort = (name: string): Type => ({ kind: "sort", name });

export function arrow(from: Type, to: Type): Type {
  const table = row(store.arrows, from);
  return table.get(to) ?? keep(table, to, { kind: "arrow", from, to });
}

/** A new function symbol, different from every other. */
export const symbol = (name: string, type: Type): Atom => new AtomNode("symbol", type, name);

export function free(name: string, type: Type): Atom {
  const table = row(store.variables, type);
  return table.get(name) ?? keep(table, name, new AtomNode("free", type, name));
}

export function bound(index: number, type: Type): Atom {
  const table = row(store.variables, type);
  return table.get(index) ?? keep(table, index, new AtomNode("bound", type, "", index));
}

export function lambda(binder: Type, body: Term): Lambda {
  const table = row(store.lambdas, binder);
  return table.get(body) ?? keep(table, body, new LambdaNode(binder, body));
}

/** s t1 … tn for n ≥ 0. If s is an application, the arguments join its spine. */
export function apply(s: Term, args: readonly Term[]): Term {
  if (args.length === 0) return s;
  if (s.kind === "application") return apply(s.head, s.args.concat(args));
  spend(args.length);
  // An application is filed with its youngest part, which is the likeliest to be in the cache.
  let youngest: Term = s;
  for (const arg of args) if (arg.id > youngest.id) youngest = arg;
  let filed = 0;
  for (let known = youngest.parent; known !== undefined; known = known.next, filed++) {
    if (isSpine(known, s, args)) return known;
  }
  if (filed < NEARBY) return (youngest.parent = new ApplicationNode(s, args, youngest.parent));
  let hash = s.id;
  for (const arg of args) hash = (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + arg.id) | 0;
  const first = store.applications.get(hash);
  for (let known = first; known !== undefined; known = known.next) {
    if (isSpine(known, s, args)) return known;
    spend(args.length);
  }
  return keep(store.applications, hash, new ApplicationNode(s, args, first));
}

function isSpine({ head, args }: Term, s: Term, ts: readonly Term[]): boolean {
  return head === s && args.length === ts.length && args.every((arg, i) => arg === ts[i]);
}
