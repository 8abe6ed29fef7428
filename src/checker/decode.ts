// From the JSON of types, terms and steps to the kernel's, through its checking constructors.
import type * as Json from "../generated/types.js";
import type { Substitution } from "./kernel/calculus.js";
import type { MetaAbstraction } from "./kernel/meta.js";
import { about, reject } from "./kernel/rejection.js";
import { typedRule, type Rule } from "./kernel/rule.js";
import type { Step } from "./kernel/step.js";
import { apply, bound, free, lambda, symbol, type Named, type Term } from "./kernel/term.js";
import { arrow, sort, type Sort, type Type } from "./kernel/type.js";
import { MAX_TERMS } from "./kernel/work.js";

export class Decoder {
  readonly sorts = new Map<string, Sort>();
  readonly symbols = new Map<string, Named>();
  private readonly definitions: Term[] = [];

  declare({ sorts, functions }: Json.System): void {
    for (const name of sorts) {
      if (this.sorts.has(name)) reject("redeclared", { sort: name });
      this.sorts.set(name, sort(name));
    }
    for (const { name, type } of functions) {
      if (this.symbols.has(name)) reject("redeclared", { symbol: name });
      this.symbols.set(name, symbol(name, this.type(type)));
    }
  }

  /** A definition gets its number once it is decoded, so it can refer only to earlier ones. */
  define({ first, terms }: Json.DefinitionsRecord): void {
    const { definitions } = this;
    if (first !== definitions.length) {
      reject("definition-count", { expected: definitions.length, found: first });
    }
    if (first + terms.length > MAX_TERMS) reject("term-limit");
    for (const term of terms) {
      definitions.push(about({ definition: definitions.length }, () => this.term(term)));
    }
  }

  type(json: Json.Type): Type {
    if (typeof json === "string")
      return this.sorts.get(json) ?? reject("undeclared", { sort: json });
    if (typeof json.at(-1) !== "string") reject("arrow-type");
    return json.map((part) => this.type(part)).reduceRight((to, from) => arrow(from, to));
  }

  term(json: Json.Term): Term {
    if (typeof json === "number") {
      return this.definitions[json] ?? reject("reference", { reference: json });
    }
    if (typeof json === "string") {
      return this.symbols.get(json) ?? reject("undeclared", { symbol: json });
    }
    if (Array.isArray(json)) {
      const head = this.term(json[0]!);
      if (head.kind === "application") reject("spine", { head });
      const args = json.slice(1).map((arg) => this.term(arg));
      return apply(head, args);
    }
    if ("bound" in json) return bound(json.bound, this.type(json.type));
    if ("free" in json) return free(json.free, this.type(json.type));
    return lambda(this.type(json.type), this.term(json.body));
  }

  rule({ lhs, rhs }: Json.Rule, index: number): Rule {
    return about({ rule: index + 1 }, () => typedRule(this.term(lhs), this.term(rhs)));
  }

  substitution(json: Json.Substitution): Substitution {
    const result = new Map<string, Term>();
    for (const name in json) result.set(name, this.term(json[name]!));
    return result;
  }

  step(json: Json.Step): Step {
    const theta = new Map<string, MetaAbstraction>();
    for (const name in json.theta) {
      const { params, body } = json.theta[name]!;
      theta.set(name, { params: params.map(({ type }) => this.type(type)), body: this.term(body) });
    }
    return {
      rule: json.rule,
      position: json.position,
      direction: json.direction,
      theta,
      thetaLambda: this.substitution(json.thetaLambda),
      contractum: this.term(json.contractum),
      beta: json.beta.map(({ position, result }) => ({ position, result: this.term(result) })),
      gamma: this.substitution(json.eprs.gamma),
      redex: this.term(json.eprs.redex),
      reduct: this.term(json.eprs.reduct),
    };
  }
}
