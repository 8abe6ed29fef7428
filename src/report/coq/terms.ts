// A certificate's types and terms in the notation of `Named` in proofs/Definitions.v. They are taken
// from its JSON, so that no part of the engine stands between the certificate and the statement.
import type * as Json from "../../generated/types.js";
import { limit, type Totals } from "./limits.js";
import { malformed } from "./malformed.js";
import { identifier, remark } from "./names.js";

export interface CoqVariable {
  readonly name: string;
  readonly type: string;
  readonly identifier: string;
  /** Counted from 1, so that the fresh variables that Coq's `reading` adds get the next numbers. */
  readonly number: number;
}

/** The free variables of one rule, or of all the claims, by name and type. */
export type Variables = Map<string, CoqVariable>;

export interface Written {
  readonly text: string;
  readonly free: ReadonlySet<CoqVariable>;
}

export class CoqTerms {
  readonly signature: readonly string[];
  private readonly sorts = new Map<string, string>();
  private readonly symbols = new Map<string, string>();
  private readonly declared = new Set<string>();
  private readonly definitions: readonly Json.Term[];

  /** Sorts are numbered from 1, since `Sort 0` is kept for marked symbols, and symbols from 0. */
  constructor(
    { system, definitions = [] }: Json.Certificate,
    private readonly totals: Totals,
  ) {
    this.definitions = definitions;
    this.signature = [
      ...system.sorts.map((name, i) => this.declare(this.sorts, name, `Sort ${i + 1}`)),
      ...system.functions.map(({ name, type }, i) =>
        this.declare(this.symbols, name, `symbol ${i} ${this.type(type)}`),
      ),
    ];
  }

  /** Free variables that are new are added to `variables`. */
  term(json: Json.Term, variables: Variables): Written {
    // Free variables are named first, so that no binder takes the identifier of one in its body.
    const free = new Set<CoqVariable>();
    this.measure(json, (x) => free.add(this.variable(x.free, x.type, variables)));
    const taken = new Set([...free].map((x) => x.identifier));
    const binders: { x: string; type: Json.Type }[] = [];

    const print = (given: Json.Term, bracket: boolean): string => {
      const s = this.resolve(given);
      const compound = (text: string): string => (bracket ? `(${text})` : text);
      if (typeof s === "string") return this.symbol(s);
      if (Array.isArray(s)) return compound(s.map((part) => print(part, true)).join(" "));
      if ("free" in s) return this.variable(s.free, s.type, variables).identifier;
      if ("bound" in s) {
        const binder = binders.at(-1 - s.bound);
        if (!binder) return compound(`outer ${s.bound - binders.length}`);
        if (this.type(binder.type) !== this.type(s.type)) malformed("a variable of two types");
        return binder.x;
      }
      const x = identifier(s.lambda, (name) => this.declared.has(name) || taken.has(name));
      taken.add(x);
      binders.push({ x, type: s.type });
      const body = print(s.body, false);
      taken.delete(binders.pop()!.x);
      return compound(`λ ${x} : ${this.type(s.type, false)}, ${body}`);
    };
    return { text: print(json, false), free };
  }

  symbol(name: string): string {
    return this.symbols.get(name) ?? malformed("an undeclared symbol");
  }

  variable(name: string, json: Json.Type, variables: Variables): CoqVariable {
    const type = this.type(json);
    const key = JSON.stringify([name, type]);
    if (!variables.has(key)) {
      const others = new Set([...variables.values()].map((x) => x.identifier));
      const x = identifier(name, (x) => this.declared.has(x) || others.has(x));
      variables.set(key, { name, type, identifier: x, number: variables.size + 1 });
    }
    return variables.get(key)!;
  }

  type(json: Json.Type, bracket: boolean = true): string {
    if (typeof json === "string") return this.sorts.get(json) ?? malformed("an undeclared sort");
    const text = json.map((part) => this.type(part)).join(" ~> ");
    return bracket ? `(${text})` : text;
  }

  /** The term with another at the end of a path. */
  replace(json: Json.Term, path: Json.Path, by: Json.Term, from: number = 0): Json.Term {
    const i = path[from];
    if (i === undefined) return by;
    const s = this.resolve(json);
    const below = (child: Json.Term): Json.Term => this.replace(child, path, by, from + 1);
    if (Array.isArray(s) && i < s.length) return s.map((part, j) => (j === i ? below(part) : part));
    if (typeof s === "object" && "lambda" in s && i === 1) return { ...s, body: below(s.body) };
    return malformed("a position outside its term");
  }

  /** Finds the free variables, and refuses a term that is too large for Coq. */
  measure(json: Json.Term, found?: (x: Json.FreeVariable) => void, depth: number = 0): void {
    this.totals.add("nodes in its unfolded terms", 1);
    limit("levels in a term", depth);
    const s = this.resolve(json);
    if (typeof s === "string") return;
    if (Array.isArray(s)) s.forEach((part, i) => this.measure(part, found, depth + s.length - i));
    else if ("lambda" in s) this.measure(s.body, found, depth + 1);
    else if ("free" in s) found?.(s);
  }

  private declare(names: Map<string, string>, name: string, value: string): string {
    if (names.has(name)) malformed("a name that is declared twice");
    const x = identifier(name, (x) => this.declared.has(x));
    this.declared.add(x);
    names.set(name, x);
    return `Definition ${x} := ${value}.${remark(name, x)}`;
  }

  private resolve(json: Json.Term): Exclude<Json.Term, number> {
    while (typeof json === "number") json = this.definitions[json]!;
    return json;
  }
}
