// Simply-typed λ-terms in spine form (Section 2), with de Bruijn indices.
// Only the functions below make terms. They check types, so an ill-typed term cannot exist,
// and they make each term once, so `===` is equality up to α.
import { beyond, union, type Loose } from "./loose.js";
import { reject, same } from "./rejection.js";
import { arrow, keep, type Type } from "./type.js";
import { nextId, spend } from "./work.js";

export type Term = Atom | Lambda | Application;
type Head = Atom | Lambda;
export type { Atom };

/** What is known of every term without looking inside it. */
interface Facts {
  /** No two terms of a check have the same. */
  readonly id: number;
  readonly type: Type;
  /** Every term is `head args`. A head is its own head, with no arguments. */
  readonly head: Head;
  readonly args: readonly Term[];
  readonly loose: Loose;
  /** How many binders the loose indices need. */
  readonly reach: number;
  /** It has no free variables. */
  readonly ground: boolean;
  /** It is β-normal. */
  readonly normal: boolean;
  /** It is in βη-long normal form. */
  readonly long: boolean;
}

const NO_ARGS: readonly Term[] = [];

/** A function symbol or free variable, which has a name, or a bound one, which has an index. */
class Atom implements Facts {
  readonly id = nextId();
  readonly head: Head = this;
  readonly args = NO_ARGS;
  readonly loose = this.index < 0 ? null : { index: this.index, type: this.type, rest: null };
  readonly reach = this.index + 1;
  readonly ground = this.kind !== "free";
  readonly normal = true;
  readonly long = this.type.kind === "sort";
  constructor(
    readonly kind: "symbol" | "free" | "bound",
    readonly type: Type,
    readonly name: string,
    readonly index = -1,
  ) {}
}

class Lambda implements Facts {
  readonly kind = "lambda";
  readonly id = nextId();
  readonly type: Type = arrow(this.binder, this.body.type);
  readonly head: Head = this;
  readonly args = NO_ARGS;
  readonly loose: Loose = beyond(this.body.loose, 0, this.binder);
  readonly reach: number = Math.max(this.body.reach - 1, 0);
  readonly ground: boolean = this.body.ground;
  readonly normal: boolean = this.body.normal;
  readonly long: boolean = this.body.long;
  constructor(
    readonly binder: Type,
    readonly body: Term,
  ) {}
}

class Application implements Facts {
  readonly kind = "application";
  readonly id = nextId();
  readonly type: Type = this.head.type;
  readonly loose: Loose = this.head.loose;
  readonly reach: number = this.head.reach;
  readonly ground: boolean = this.head.ground;
  readonly normal: boolean = this.head.kind !== "lambda";
  readonly long: boolean = this.normal;
  constructor(
    readonly head: Head,
    readonly args: readonly Term[],
    /** The previous application with the same hash. */
    readonly next: Application | undefined,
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

/** The terms made so far, filed under the type of their variable, binder or head. */
export class TermTables {
  readonly variable = new Map<string | number, Atom>();
  readonly lambda = new Map<Term, Lambda>();
  readonly application = new Map<number, Application>();
}

const tables = (type: Type): TermTables => (type.terms ??= new TermTables());

/** A new function symbol, different from every other. */
export function symbol(name: string, type: Type): Atom {
  return new Atom("symbol", type, name);
}

export function free(name: string, type: Type): Atom {
  const table = tables(type).variable;
  return table.get(name) ?? keep(table, name, new Atom("free", type, name));
}

export function bound(index: number, type: Type): Atom {
  const table = tables(type).variable;
  return table.get(index) ?? keep(table, index, new Atom("bound", type, "", index));
}

export function lambda(binder: Type, body: Term): Lambda {
  const table = tables(binder).lambda;
  return table.get(body) ?? keep(table, body, new Lambda(binder, body));
}

/** s t1 … tn for n ≥ 0. If s is an application, the arguments join its spine. */
export function apply(s: Term, args: readonly Term[]): Term {
  if (args.length === 0) return s;
  if (s.kind === "application") return apply(s.head, s.args.concat(args));
  let hash = s.id;
  for (const arg of args) hash = (Math.imul(hash, 0x9e3779b1) + arg.id) | 0;
  const table = tables(s.type).application;
  const first = table.get(hash);
  for (let known = first; ; known = known.next) {
    spend(args.length);
    if (known === undefined) return keep(table, hash, new Application(s, args, first));
    if (known.head === s && equal(known.args, args)) return known;
  }
}

function equal(a: readonly Term[], b: readonly Term[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}
