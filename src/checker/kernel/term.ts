// Only the functions in this file make types and terms. They check types, so an ill-typed term
// cannot exist, and they make each term once, so `===` is equality up to α.
import type { Atom, Facts, Lambda, Loose, Term, Type } from "./interface.js";
import { outside, single, union } from "./loose.js";
import { reject, same } from "./rejection.js";
import { keep, nextId, spend, store, type Chained } from "./store.js";

const NO_ARGS: readonly Term[] = [];

class AtomNode implements Facts {
  readonly id = nextId();
  readonly head: Atom = this;
  readonly args = NO_ARGS;
  readonly loose = this.kind === "bound" ? single(this.index, this.type) : null;
  readonly reach = this.index + 1;
  readonly ground = this.kind !== "free";
  readonly normal = true;
  readonly long = this.type.kind === "sort";
  constructor(
    readonly kind: Atom["kind"],
    readonly type: Type,
    readonly name: string,
    readonly index = -1,
  ) {}
}

class LambdaNode implements Facts {
  readonly kind = "lambda";
  readonly id = nextId();
  readonly type = arrow(this.binder, this.body.type);
  readonly head: Lambda = this;
  readonly args = NO_ARGS;
  readonly loose = outside(this.body.loose, this.binder);
  readonly reach = Math.max(this.body.reach - 1, 0);
  readonly ground = this.body.ground;
  readonly normal = this.body.normal;
  readonly long = this.body.long;
  constructor(
    readonly binder: Type,
    readonly body: Term,
  ) {}
}

class ApplicationNode implements Facts {
  readonly kind = "application";
  readonly id = nextId();
  readonly type: Type = this.head.type;
  readonly loose: Loose = this.head.loose;
  readonly reach: number = this.head.reach;
  readonly ground: boolean = this.head.ground;
  readonly normal: boolean = this.head.kind !== "lambda";
  readonly long: boolean = this.normal;
  constructor(
    readonly head: Atom | Lambda,
    readonly args: readonly Term[],
    readonly next: Chained | undefined,
  ) {
    for (const arg of args) {
      if (this.type.kind === "sort") reject("too-many-arguments", { head, argument: arg });
      same("argument-type", this.type.from, arg.type);
      this.type = this.type.to;
      this.loose = union(this.loose, arg.loose);
      this.reach = Math.max(this.reach, arg.reach);
      this.ground &&= arg.ground;
      this.normal &&= arg.normal;
      this.long &&= arg.long;
    }
    this.long &&= this.type.kind === "sort";
  }
}

function row<K, V>(table: Map<Type, Map<K, V>>, type: Type): Map<K, V> {
  return table.get(type) ?? keep(table, type, new Map<K, V>());
}

/** A new sort, different from every other. */
export function sort(name: string): Type {
  return { kind: "sort", name };
}

export function arrow(from: Type, to: Type): Type {
  const table = row(store.arrows, from);
  return table.get(to) ?? keep(table, to, { kind: "arrow", from, to });
}

/** A new function symbol, different from every other. */
export function symbol(name: string, type: Type): Atom {
  return new AtomNode("symbol", type, name);
}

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
  let hash = s.id;
  for (const arg of args) hash = (Math.imul(hash, 0x9e3779b1) + arg.id) | 0;
  const table = store.applications;
  const first = table.get(hash);
  for (let known = first; ; known = known.next) {
    spend(args.length);
    if (known === undefined) return keep(table, hash, new ApplicationNode(s, args, first));
    if (known.head === s && equal(known.args, args)) return known;
  }
}

function equal(a: readonly Term[], b: readonly Term[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}
