// What the claims of one certificate share: its rules, and the terms and variables named so far.
import type * as Json from "../../generated/types.js";
import { column } from "./facts.js";
import { Totals } from "./limits.js";
import { remark } from "./names.js";
import { rulesAsWritten, transformedRules, type Rules } from "./rules.js";
import { CoqTerms, type CoqVariable, type Variables, type Written } from "./terms.js";

/** A term that is defined above the dividing line. */
export interface Stated extends Written {
  readonly name: string;
}

export class Context {
  readonly totals: Totals = new Totals();
  readonly terms: CoqTerms;
  /** The first claim decides which rules are in force, and what is demanded of them. */
  readonly basis: "well-behaved" | "faithful" | "transformation";
  readonly asWritten: Rules;
  readonly inForce: Rules;
  /** The free variables of the claims' terms. */
  readonly variables: Variables = new Map();
  /** The definitions of the terms that the statement mentions. */
  readonly definitions: string[] = [];
  private readonly statedVariables = new Set<CoqVariable>();
  /** By their text too, so that claims with the same source share one definition. */
  private readonly stated = {
    byText: new Map<string, Stated>(),
    byJson: new Map<Json.Term, Stated>(),
  };

  constructor(readonly certificate: Json.Certificate) {
    const [first] = certificate.claims;
    this.terms = new CoqTerms(certificate, this.totals);
    this.asWritten = this.inForce = rulesAsWritten(this.terms, certificate.system.rules);
    this.basis = first?.kind === "faithful" ? "faithful" : "well-behaved";
    if (first?.kind === "transformation") {
      this.basis = "transformation";
      this.inForce = transformedRules(this.terms, first, this.asWritten);
    }
  }

  /** A name for a term in a proposition. It is the one suggested, unless the term has one. */
  state(json: Json.Term, name: string): Stated {
    const written = this.write(json);
    const { text } = written;
    if (!this.stated.byText.has(text)) {
      this.stated.byText.set(text, { ...written, name });
      this.definitions.push(`Definition ${name} : term := to_term (${text}).`);
    }
    this.stated.byJson.set(json, this.stated.byText.get(text)!);
    return this.stated.byText.get(text)!;
  }

  /** A term of an earlier claim. */
  recall(json: Json.Term): Stated {
    return this.stated.byJson.get(json)!;
  }

  /** Defines a list of reducts, and gives back its name. */
  stateReducts(jsons: readonly Json.Term[], name: string): string {
    const texts = jsons.map((json) => this.write(json).text);
    const lines = column(`Definition ${name} : list term := map to_term `, texts, ".");
    this.definitions.push(lines.join("\n"));
    return name;
  }

  /** A term that only a proof needs. */
  datum(json: Json.Term): string {
    return this.terms.term(json, this.variables).text;
  }

  /** The definitions of the free variables that the statement mentions, or of the others. */
  variablesOf(part: "statement" | "proofs"): string[] {
    return [...this.variables.values()]
      .filter((x) => this.statedVariables.has(x) === (part === "statement"))
      .map(
        ({ identifier, number, type, name }) =>
          `Definition ${identifier} := variable ${number} ${type}.${remark(name, identifier)}`,
      );
  }

  private write(json: Json.Term): Written {
    const written = this.terms.term(json, this.variables);
    for (const x of written.free) this.statedVariables.add(x);
    return written;
  }
}
