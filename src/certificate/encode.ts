import type * as Json from "../generated/types.js";
import { child, firstChild, lastChild } from "../term/position.js";
import { equal, type App, type Binder, type Head, type Term } from "../term/term.js";
import type { Type } from "../term/type.js";

/** A term is written inline up to this size, until the certificate holds so many inline nodes. */
const INLINE_SIZE = 100;
const INLINE_BUDGET = 4000;

const types = new Map<Type, Json.Type>();
const heads = new Map<Head, Json.Term>();

function encodeType(type: Type): Json.Type {
  if (type.isSort) return type.sort;
  if (!types.has(type)) types.set(type, [...type.args.map(encodeType), type.sort]);
  return types.get(type)!;
}

export function encodeDeclaration({ name, type }: Binder): Json.Declaration {
  return { name, type: encodeType(type) };
}

function encodeHead(head: Head): Json.Term {
  if (head.kind === "symbol") return head.name;
  if (!heads.has(head)) {
    const type = encodeType(head.type);
    heads.set(head, head.kind === "free" ? { free: head.name, type } : { bound: head.index, type });
  }
  return heads.get(head)!;
}

/** One node, with its children as `inner` writes them. */
function encodeNode(s: Term, inner: (child: Term) => Json.Term): Json.Term {
  if (s.kind === "abs")
    return { lambda: s.binder.name, type: encodeType(s.binder.type), body: inner(s.body) };
  const head = s.head.kind === "abs" ? inner(s.head) : encodeHead(s.head);
  if (s.args.length === 0) return head;
  const spine = [head];
  for (const arg of s.args) spine.push(inner(arg));
  return spine;
}

function inline(s: Term): Json.Term {
  return encodeNode(s, inline);
}

function isConstant(s: Term): s is App & { head: Head } {
  return s.kind === "app" && s.args.length === 0 && s.head.kind === "symbol";
}

function reference(s: Term): Json.Term {
  return isConstant(s) ? s.head.name : s.definition;
}

/** Writes the terms of one certificate: inline while it is small, then each subterm once. */
export class Encoder {
  private static encoders = 0;

  private readonly id = ++Encoder.encoders;
  private budget = INLINE_BUDGET;
  /** Every term defined so far, by its number. */
  private readonly defined: Term[] = [];
  /** An open-addressed table of (hash, number + 1); a Map is several times slower at this size. */
  private table = new Int32Array(256);
  private pending: Json.Term[] = [];
  private readonly todo: Term[] = [];

  get definitions(): number {
    return this.defined.length;
  }

  term(s: Term): Json.Term {
    if (s.size > INLINE_SIZE || this.budget <= 0) return this.shared(s);
    this.budget -= s.size;
    return inline(s);
  }

  /** The side of a rule, which stays readable however long the certificate is. */
  side(s: Term): Json.Term {
    return s.size > INLINE_SIZE ? this.shared(s) : inline(s);
  }

  /** The definitions made since the last call. They must be written before what uses them. */
  takeDefinitions(): Json.Term[] {
    const { pending } = this;
    if (pending.length > 0) this.pending = [];
    return pending;
  }

  /** Defines what is new in a term from the leaves up, with no recursion however deep it is. */
  private shared(root: Term): Json.Term {
    const { todo } = this;
    for (let s: Term | undefined = root; s; s = todo.pop()) {
      if (this.isWritten(s)) continue;
      let i = firstChild(s);
      while (i <= lastChild(s) && this.isWritten(child(s, i))) i++;
      if (i <= lastChild(s)) todo.push(s, child(s, i));
      else this.define(s);
    }
    return reference(root);
  }

  private isWritten(s: Term): boolean {
    return s.writtenBy === this.id || isConstant(s);
  }

  private define(s: Term): void {
    const slot = this.slot(s);
    s.writtenBy = this.id;
    s.definition = this.table[slot + 1]! - 1;
    if (s.definition >= 0) return;
    this.pending.push(encodeNode(s, reference));
    s.definition = this.defined.push(s) - 1;
    this.table[slot] = s.hash;
    this.table[slot + 1] = s.definition + 1;
    if (this.defined.length * 4 > this.table.length) this.grow();
  }

  /** Where the term is in the table, or where it belongs. */
  private slot(s: Term): number {
    const { table } = this;
    for (let slot = s.hash * 2; ; slot += 2) {
      slot &= table.length - 1;
      const entry = table[slot + 1]!;
      if (entry === 0 || (table[slot] === s.hash && equal(this.defined[entry - 1]!, s)))
        return slot;
    }
  }

  private grow(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from]! * 2) & (table.length - 1);
      while (table[slot + 1] !== 0) slot = (slot + 2) & (table.length - 1);
      table[slot] = old[from]!;
      table[slot + 1] = old[from + 1]!;
    }
  }
}
