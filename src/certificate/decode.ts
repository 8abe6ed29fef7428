// Reads certificates back into the engine's terms. It verifies nothing: run the checker first.
import type * as Json from "../generated/types.js";
import type { Move } from "../rewrite/cursor.js";
import { UnsupportedError } from "../support/errors.js";
import { MAX_TREE_SIZE } from "../support/limits.js";
import { figure } from "../support/text.js";
import type { Rule, System } from "../system/system.js";
import { asStmrsRule, type StmrsRule } from "../system/stmrs-rule.js";
import type { Transformation } from "../system/transform.js";
import type { Substitution } from "../term/instantiate.js";
import {
  abs,
  apply,
  bound,
  free,
  freeVariables,
  symbol,
  type Head,
  type Term,
} from "../term/term.js";
import { Type } from "../term/type.js";
import type { Form } from "./layout.js";
import type { Square } from "../rewrite/square.js";
import type { LoopInstance } from "../rewrite/loop.js";
import type { Subject } from "./writer.js";

/** A certificate's text: whole, or the lines of a .jsonl, which can outgrow one string. */
export type CertificateText = string | readonly string[];

export interface StoredStep {
  readonly position: Move;
  readonly square: Square;
}

/** A derivation or a loop. Its steps are decoded on demand. */
export interface StoredDerivation {
  /** Its number among all claims, from 1. */
  readonly claim: number;
  readonly source: Term;
  readonly target: Term;
  readonly loop?: LoopInstance;
  readonly length: number;
  /** Counted from 0. */
  step(i: number): StoredStep;
}

export interface StoredCertificate extends Subject {
  readonly form: Form;
  readonly origin?: Json.Origin;
  readonly claimsWellBehaved: boolean;
  readonly derivations: readonly StoredDerivation[];
}

/** Whether a certificate's text starts with the header of a stream. */
export function isStream(start: string): boolean {
  try {
    return (parse(start.trimStart().split("\n", 1)[0]!) as Json.HeaderRecord).kind === "header";
  } catch {
    return false;
  }
}

export function decodeCertificate(text: CertificateText, file: string): StoredCertificate {
  const lines = typeof text !== "string" ? text : isStream(text) ? text.split("\n") : undefined;
  const json = lines ? assemble(lines) : (parse(text as string) as Json.Certificate);
  return {
    ...new Decoder(json, file).certificate(),
    form: lines ? "jsonl" : "json",
    origin: json.origin,
  };
}

function parse(text: string): unknown {
  return JSON.parse(text.replace(/^\uFEFF/, ""));
}

/** The .json form of a stream. */
function assemble(lines: readonly string[]): Json.Certificate {
  const result = { claims: [], definitions: [] } as unknown as Required<Json.Certificate>;
  const current = (): Json.DerivationClaim => result.claims.at(-1) as Json.DerivationClaim;
  for (const line of lines) {
    if (line.trim() === "") continue;
    const record = parse(line) as Json.StreamRecord;
    if (!("kind" in record)) current().steps.push(record);
    else if (record.kind === "definitions")
      for (const term of record.terms) result.definitions.push(term);
    else if (record.kind === "target") current().target = record.target;
    else if (record.kind === "header" || record.kind === "system") Object.assign(result, record);
    else if (record.kind === "derivation" || record.kind === "loop")
      result.claims.push({ ...record, steps: [], target: record.source });
    else if (record.kind !== "end") result.claims.push(record);
  }
  return result;
}

/** Rules, and terms whose every place is searched, are walked as trees. */
export function unfoldable(s: Term, file: string): Term {
  if (s.size <= MAX_TREE_SIZE) return s;
  throw new UnsupportedError(
    `${file} holds a shared term that unfolds to over ${figure(MAX_TREE_SIZE)} nodes`,
  );
}

function decodeType(type: Json.Type): Type {
  if (typeof type === "string") return Type.sort(type);
  return type.map(decodeType).reduceRight((to, from) => Type.arrow(from, to));
}

class Decoder {
  private readonly symbols = new Map<string, Head>();
  private readonly definitions: Term[] = [];

  constructor(
    private readonly json: Json.Certificate,
    private readonly file: string,
  ) {
    for (const { name, type } of json.system.functions)
      this.symbols.set(name, symbol(name, decodeType(type)));
    for (const term of json.definitions ?? []) this.definitions.push(this.term(term));
  }

  certificate(): Omit<StoredCertificate, "form"> {
    const { system: written, claims } = this.json;
    const original: System = {
      file: this.file,
      sorts: written.sorts,
      symbols: this.symbols,
      rules: written.rules.map((rule, i) => this.rule(rule, i)),
      variables: new Map(),
      samples: [],
      comments: [],
      warnings: [],
    };
    const transformation =
      claims[0]?.kind === "transformation" ? this.transformation(original, claims[0]) : undefined;
    const system = transformation?.system ?? original;
    const rules = system.rules.map(asStmrsRule);
    const derivations = claims.flatMap((claim, i) =>
      claim.kind === "derivation" || claim.kind === "loop"
        ? [this.derivation(claim, i + 1, rules)]
        : [],
    );
    const claimsWellBehaved = claims.some(({ kind }) => kind === "well-behaved");
    return { system, transformation, claimsWellBehaved, derivations };
  }

  /** A certificate does not record the changes in words. */
  private transformation(original: System, claim: Json.TransformationClaim): Transformation {
    const rules = claim.rules.map((rule, i) => ({
      ...this.rule(rule, i),
      fresh: rule.fresh.map(({ name, type }) => free(name, decodeType(type))),
      changes: [],
    }));
    return { original, system: { ...original, rules } };
  }

  private derivation(
    claim: Json.DerivationClaim | Json.LoopClaim,
    number: number,
    rules: readonly StmrsRule[],
  ): StoredDerivation {
    const source = this.term(claim.source);
    return {
      claim: number,
      source,
      target: this.term(claim.target),
      loop:
        claim.kind === "loop"
          ? { hole: claim.hole, sigma: this.substitution(claim.sigma, freeVariables(source)) }
          : undefined,
      length: claim.steps.length,
      step: (i) => {
        const step = claim.steps[i]!;
        return { position: step.position, square: this.square(step, rules[step.rule - 1]!) };
      },
    };
  }

  private square(
    { direction, theta, thetaLambda, contractum, beta, eprs }: Json.Step,
    rule: StmrsRule,
  ): Square {
    return {
      rule,
      direction,
      redex: this.term(eprs.redex),
      theta: rule.variables.map(({ name }) => this.term(theta[name]!.body)),
      thetaLambda: this.substitution(thetaLambda, rule.variables),
      contractum: this.term(contractum),
      beta: beta.map(({ position, result }) => ({ position, result: this.term(result) })),
      gamma: this.substitution(eprs.gamma, rule.variables),
      reduct: this.term(eprs.reduct),
    };
  }

  private substitution(json: Json.Substitution, variables: readonly Head[]): Substitution {
    const domain = variables.filter(({ name }) => Object.hasOwn(json, name));
    return new Map(domain.map((x) => [x, this.term(json[x.name]!)]));
  }

  private rule({ lhs, rhs }: Json.Rule, i: number): Rule {
    return {
      number: i + 1,
      lhs: unfoldable(this.term(lhs), this.file),
      rhs: unfoldable(this.term(rhs), this.file),
    };
  }

  private term(json: Json.Term): Term {
    if (typeof json === "number") return this.definitions[json]!;
    if (typeof json === "string") return this.symbols.get(json)!.term;
    if (Array.isArray(json))
      return apply(
        this.term(json[0]!),
        json.slice(1).map((arg) => this.term(arg)),
      );
    const type = decodeType(json.type);
    if ("lambda" in json) return abs({ name: json.lambda, type }, this.term(json.body));
    return ("free" in json ? free(json.free, type) : bound(json.bound, type)).term;
  }
}
