// The claims about one system: which rules each is about, and which claims it builds on.
import type * as Json from "../generated/types.js";
import type { Decoder } from "./decode.js";
import type { Agreeing, Ends, Rule, Stmrs, Term } from "./kernel/index.js";
import { kernel, reject } from "./kernel/index.js";

/** A claim that has been verified, and what the report shows of it. */
export interface Theorem extends Partial<Ends> {
  kind: Json.Claim["kind"];
  /** Why the semantics agree on its rules. A claim about the rules as written has no such basis. */
  basis?: Agreeing["basis"];
  /** The second normal form of a peak. */
  other?: Term;
  rules?: number;
  steps?: number;
}

/** Those that are one record. */
type Claim = Exclude<Json.Claim, Json.DerivationClaim | Json.LoopClaim>;

/** Decodes the steps of a claim as the kernel comes to them. */
type Steps = <J, S>(steps: J[], decode: (step: J) => S) => Iterable<S>;

export class Theory {
  readonly proved: Theorem[] = [];
  /** Each class is checked once, when a claim first needs it. */
  private readonly systems: { first?: Agreeing; wellBehaved?: Agreeing; asWritten?: Stmrs } = {};

  constructor(
    readonly decoder: Decoder,
    readonly originals: readonly Rule[],
  ) {}

  inForce(): Agreeing {
    return this.systems.first ?? this.wellBehaved();
  }

  prove(claim: Claim, steps: Steps): void {
    const facts = "source" in claim ? this.aboutSteps(claim, steps) : this.aboutOthers(claim);
    this.proved.push({ kind: claim.kind, ...facts });
  }

  private aboutSteps(claim: Extract<Claim, { source: unknown }>, steps: Steps): Partial<Theorem> {
    const { decoder } = this;
    const source = decoder.term(claim.source);
    if (claim.kind === "reducts") {
      kernel.reducts(this.inForce(), source, steps(claim.steps, decoder.step));
      return { basis: this.inForce().basis, source };
    }
    const system = this.asWritten();
    if (claim.kind === "union-beta-reducts") {
      kernel.plainReducts(system, source, steps(claim.steps, decoder.plainStep));
      return { source };
    }
    const ends = { source, target: decoder.term(claim.target) };
    if (claim.kind === "stmrs-only") {
      kernel.stmrsOnly(system, ends, decoder.ruleStep(claim.step));
    } else if (claim.kind === "hrs-only") {
      const step = decoder.hrsStep(claim.step);
      kernel.hrsOnly(system, ends, step, steps(claim.steps, decoder.ruleStep));
    } else {
      const loop = decoder.loop(claim);
      kernel.plainDerivation(system, ends, steps(claim.steps, decoder.plainStep), loop);
    }
    return ends;
  }

  /** The claims about the rules, and those about the derivations before them. */
  private aboutOthers(claim: Exclude<Claim, { source: unknown }>): Partial<Theorem> {
    const { decoder, originals, proved, systems } = this;
    switch (claim.kind) {
      case "well-behaved":
        if (systems.first?.basis !== "well-behaved") this.wellBehaved();
        return { basis: "well-behaved", rules: originals.length };
      case "faithful":
        if (proved.length > 0) reject("faithful-first");
        systems.first = kernel.faithful(originals);
        return { basis: "faithful", rules: originals.length };
      case "transformation":
        if (proved.length > 0) reject("transformation-first");
        systems.first = kernel.transformation(originals, claim.rules.map(decoder.transformedRule));
        return { basis: "well-behaved", rules: originals.length };
      case "normal-form": {
        const { basis, target } = this.premise(-1);
        kernel.normalForm(basis ? this.inForce() : this.asWritten(), target);
        return { basis, target };
      }
      case "peak": {
        const [{ basis, source, target }, second] = [this.premise(-2), this.premise(-1)];
        kernel.peak(basis ? this.inForce() : this.asWritten(), { source, target }, second);
        return { basis, source, target, other: second.target };
      }
    }
  }

  /** One of the last claims, which must be derivations of one kind. */
  private premise(index: number): Theorem & Ends {
    const claim = this.proved.at(index);
    const isDerivation = claim?.kind === "derivation" || claim?.kind === "union-beta-derivation";
    if (!isDerivation || claim.kind !== this.proved.at(-1)!.kind) reject("premise");
    return claim as Theorem & Ends;
  }

  private wellBehaved(): Agreeing {
    return (this.systems.wellBehaved ??= kernel.wellBehaved(this.originals));
  }

  private asWritten(): Stmrs {
    return (this.systems.asWritten ??= kernel.stmrs(this.originals));
  }
}
