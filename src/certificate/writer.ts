import type * as Json from "../generated/types.js";
import type { LoopInstance } from "../rewrite/loop.js";
import { moveBetween, type Move } from "../rewrite/cursor.js";
import { resultOf } from "../rewrite/step-set.js";
import type { Rule, System } from "../system/system.js";
import type { Transformation } from "../system/transform.js";
import type { Substitution } from "../term/instantiate.js";
import type { Path } from "../term/position.js";
import type { Term } from "../term/term.js";
import { encodeDeclaration, Encoder } from "./encode.js";
import type { Step } from "../rewrite/engine.js";
import { layoutFor, type Form, type Layout } from "./layout.js";
import type { Square } from "../rewrite/square.js";

/** What a certificate is about: a well-behaved system, perhaps made from another. An Engine is one. */
export interface Subject {
  readonly system: System;
  readonly transformation?: Transformation;
}

/** A run stops here, with room left for its target within the checker's limits. */
const MAX_DEFINITIONS = 6_000_000;
const MAX_DOCUMENT_LENGTH = 180_000_000;
const DEFINITIONS_PER_LINE = 10_000;

/** Writes one certificate as its claims are made, keeping none of them. */
export class CertificateWriter {
  private readonly layout: Layout;
  private readonly encoder = new Encoder();
  private claims = 0;
  private length = 0;

  constructor(
    { system, transformation }: Subject,
    origin: Json.Origin,
    private readonly form: Form,
    write: (text: string) => void,
  ) {
    this.layout = layoutFor(form, (text) => {
      this.length += text.length;
      write(text);
    });
    const { sorts, symbols, rules } = transformation?.original ?? system;
    const functions = Array.from(symbols.values(), encodeDeclaration);
    this.emit({ kind: "header", format: "hrscert", version: 1, origin });
    this.emit({
      kind: "system",
      system: { sorts: [...sorts], functions, rules: rules.map((rule) => this.rule(rule)) },
    });
    if (transformation) {
      const changed = transformation.system.rules.map((rule) => ({
        fresh: rule.fresh.map(encodeDeclaration),
        ...this.rule(rule),
      }));
      this.claim({ kind: "transformation", rules: changed });
    }
  }

  /** Whether more steps would take the certificate past what the checker reads. */
  get isFull(): boolean {
    const { definitions } = this.encoder;
    if (definitions > MAX_DEFINITIONS) return true;
    return this.form === "json" && this.length + 40 * definitions > MAX_DOCUMENT_LENGTH;
  }

  wellBehaved(): void {
    this.claim({ kind: "well-behaved" });
  }

  /** A whole derivation of one or more steps, or a loop. */
  derivation(source: Term, steps: readonly Step[], loop?: LoopInstance): void {
    this.open(source, loop);
    let previous: Path = [];
    for (const { place, square } of steps) {
      const { path } = place;
      this.step(moveBetween(previous, path), square);
      previous = path;
    }
    this.close(resultOf(steps.at(-1)!));
  }

  open(start: Term, loop?: LoopInstance): void {
    const source = this.encoder.term(start);
    if (!loop) this.claim({ kind: "derivation", source });
    else
      this.claim({
        kind: "loop",
        source,
        hole: [...loop.hole],
        sigma: this.substitution(loop.sigma),
      });
  }

  step(position: Move, square: Square): void {
    const { encoder } = this;
    const { rule, direction } = square;
    const theta: Json.MetaSubstitution = {};
    rule.variables.forEach(({ name }, x) => {
      assign(theta, name, {
        params: rule.params[x]!.map(encodeDeclaration),
        body: encoder.term(square.theta[x]!),
      });
    });
    const thetaLambda = this.substitution(square.thetaLambda);
    this.emit({
      rule: rule.number,
      position,
      direction,
      theta,
      thetaLambda,
      contractum: encoder.term(square.contractum),
      beta: square.beta.map(({ position, result }) => ({
        position: [...position],
        result: encoder.term(result),
      })),
      eprs: {
        gamma: square.gamma === square.thetaLambda ? thetaLambda : this.substitution(square.gamma),
        redex: encoder.term(square.redex),
        reduct: encoder.term(square.reduct),
      },
    });
  }

  close(target: Term): void {
    this.emit({ kind: "target", target: this.encoder.term(target) });
  }

  /** Ends the certificate. With no other claim, it claims that the system is well-behaved. */
  end(): void {
    if (this.claims === 0) this.wellBehaved();
    this.emit({ kind: "end", claims: this.claims });
  }

  private rule({ lhs, rhs }: Rule): Json.Rule {
    return { lhs: this.encoder.side(lhs), rhs: this.encoder.side(rhs) };
  }

  private substitution(gamma: Substitution): Json.Substitution {
    const result: Json.Substitution = {};
    for (const [{ name }, value] of gamma) assign(result, name, this.encoder.term(value));
    return result;
  }

  private claim(record: Json.TaggedRecord): void {
    this.claims++;
    this.emit(record);
  }

  private emit(record: Json.StreamRecord): void {
    const terms = this.encoder.takeDefinitions();
    const first = this.encoder.definitions - terms.length;
    for (let i = 0; i < terms.length; i += DEFINITIONS_PER_LINE) {
      this.layout({
        kind: "definitions",
        first: first + i,
        terms: terms.slice(i, i + DEFINITIONS_PER_LINE),
      });
    }
    this.layout(record);
  }
}

/** Plain assignment to `__proto__`, a legal variable name, would set no key. */
function assign<T>(object: Record<string, T>, key: string, value: T): void {
  if (key === "__proto__") Object.defineProperty(object, key, { value, enumerable: true });
  else object[key] = value;
}

/** A whole certificate as text, with the claims that `fill` makes. */
export function certificateText(
  subject: Subject,
  origin: Json.Origin,
  form: Form,
  fill: (writer: CertificateWriter) => void,
): string {
  const parts: string[] = [];
  const writer = new CertificateWriter(subject, origin, form, (text) => parts.push(text));
  fill(writer);
  writer.end();
  return parts.join("");
}
