// From the JSON of types, terms and steps to the kernel's, through its checking constructors.
import type * as Json from "../generated/types.js";
import type { Substitution } from "./kernel/calculus.js";
import type { TransformedRule } from "./kernel/claims.js";
import type { MetaAbstraction } from "./kernel/meta.js";
import { about, reject, same } from "./kernel/rejection.js";
import { typedRule, type Rule } from "./kernel/rule.js";
import type { Step } from "./kernel/step.js";
import { apply, bound, free, lambda, symbol, type Atom, type Term } from "./kernel/term.js";
import { arrow, sort, type Type } from "./kernel/type.js";
import { MAX_TERMS } from "./kernel/work.js";

export class Decoder {
  readonly sorts = new Map<string, Type>();
  readonly symbols = new Map<string, Atom>();
  private readonly definitions: Term[] = [];

  declare({ sorts, functions }: Json.System): void {
    for (const name of sorts) {
      if (this.sorts.has(name)) reject("redeclared", { sort: name });
      this.sorts.set(name, sort(name));
    }
    for (const { name, type } of functions) {
      if (this.symbols.has(name)) reject("redeclared", { fun: name });
      this.symbols.set(name, symbol(name, this.type(type)));
    }
  }

  /** A definition gets its number once it is decoded, so it can refer only to earlier ones. */
  define({ first, terms }: Json.DefinitionsRecord): void {
    const { definitions } = this;
    same("definition-count", definitions.length, first);
    if (first + terms.length > MAX_TERMS) reject("term-limit");
    for (const term of terms) {
      definitions.push(about({ definition: definitions.length }, () => this.term(term)));
    }
  }

  type(json: Json.Type): Type {
    const { sorts } = this;
    if (typeof json === "string") return sorts.get(json) ?? reject("undeclared", { sort: json });
    if (typeof json.at(-1) !== "string") reject("arrow-type");
    return json.map((part) => this.type(part)).reduceRight((to, from) => arrow(from, to));
  }

  term(json: Json.Term): Term {
    const { definitions, symbols } = this;
    if (typeof json === "number") return definitions[json] ?? reject("reference", { to: json });
    if (typeof json === "string") return symbols.get(json) ?? reject("undeclared", { fun: json });
    if (Array.isArray(json)) {
      const head = this.term(json[0]!);
      if (head.kind === "application") reject("spine", { head });
      const args = new Array<Term>(json.length - 1);
      for (let i = 1; i < json.length; i++) args[i - 1] = this.term(json[i]!);
      return apply(head, args);
    }
    if ("bound" in json) return bound(json.bound, this.type(json.type));
    if ("free" in json) return free(json.free, this.type(json.type));
    return lambda(this.type(json.type), this.term(json.body));
  }

  rule({ lhs, rhs }: Json.Rule, index: number): Rule {
    return about({ rule: index + 1 }, () => typedRule(this.term(lhs), this.term(rhs)));
  }

  transformedRule(json: Json.TransformedRule, index: number): TransformedRule {
    const fresh = json.fresh.map(({ name, type }) => free(name, this.type(type)));
    return { ...this.rule(json, index), fresh };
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
