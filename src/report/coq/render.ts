// A Coq file in two parts: what a certificate says of its system, and then the proof of that.
import type * as Json from "../../generated/types.js";
import type { Explanation } from "../../jobs/explain/explain.js";
import { UnsupportedError } from "../../support/errors.js";
import { factsOf } from "./claims.js";
import { Context } from "./context.js";
import type { CoqFact } from "./facts.js";
import { malformed } from "./malformed.js";

const HEADER = `(* Written by hrscert explain --format coq. After npm run proofs, check it with
     coqc -Q proofs Hrscert FILE.v
   which prints nothing if the statement holds. proofs/Definitions.v says what it means. *)
From Hrscert Require Import Definitions.
Import Named.`;

// Or Coq would print a warning about the length of a long derivation.
const LARGE_NUMBERS = 'Set Warnings "-abstract-large-number".';

export const DIVIDER = `(* ${"=".repeat(94)}
   The statement ends here. The rest is its proof, which Coq checks, and you need not read.
   ${"=".repeat(94)} *)`;

/** So many parts of a conjunction stand side by side. */
const GROUP = 20;

/** Empty if the checker refused the certificate, or Coq would accept a file that proves nothing. */
export function renderCoq(explanation: Explanation): string {
  if (!explanation.certificate) return "";
  if (explanation.request.step !== undefined && explanation.steps.length === 0)
    throw new UnsupportedError(
      "a step of a termination proof is no theorem; export the whole proof",
    );
  return coqFile(explanation.json());
}

/** Coq checks the claims by itself: if one is false, Coq refuses the file. */
export function coqFile(certificate: Json.Certificate): string {
  const { claims } = certificate;
  if (claims.length === 0) malformed("no claims");
  const context = new Context(certificate);
  const facts = distinct(claims.flatMap((claim, i) => factsOf(context, claim, i + 1)));
  const names = [...context.terms.signature, ...context.variablesOf("statement")];

  const paragraphs = [
    HEADER,
    facts.some(({ proposition }) => /\b\d{4,}\b/.test(proposition)) ? LARGE_NUMBERS : "",
    ["Module Export Names.", ...indented(names), "End Names."].join("\n"),
    ...new Set([context.asWritten.definition, context.inForce.definition]),
    context.definitions.join("\n"),
    statement(facts),
    DIVIDER,
    imports(facts),
    context.variablesOf("proofs").join("\n"),
    ...facts.map(theorem),
    theorem({ name: "certified", proposition: "statement", proof: conjunction(facts) }),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** To load the proofs is to import Coq's library again, and its rev' would hide the user's. */
function imports(facts: readonly CoqFact[]): string {
  const modules = new Set(["Export", ...facts.flatMap(({ library }) => library ?? [])]);
  return `From Hrscert Require Import ${[...modules].join(" ")}.\nImport Names.`;
}

/** Each fact stands once, where a claim first yields it. */
function distinct(facts: readonly CoqFact[]): CoqFact[] {
  const byName = new Map<string, CoqFact>();
  for (const fact of facts) if (!byName.has(fact.name)) byName.set(fact.name, fact);
  return [...byName.values()];
}

function statement(facts: readonly CoqFact[]): string {
  const conjuncts = facts.map(
    ({ name, comment, proposition }) =>
      `  (* ${name}: ${comment} *)\n  (${proposition.replaceAll("\n", "\n   ")})`,
  );
  const all = grouped(
    conjuncts,
    (parts) => parts.join(" /\\\n"),
    (group) => `  (\n${group}\n  )`,
  );
  return `Definition statement : Prop :=\n${all}.`;
}

function conjunction(facts: readonly CoqFact[]): string[] {
  const nested = (parts: readonly string[]): string =>
    parts.reduceRight((rest, part) => `(conj ${part}\n${rest})`);
  const names = facts.map(({ name }) => name);
  return `exact ${grouped(names, nested)}.`.split("\n");
}

/** Coq takes quadratic time over a long conjunction, so one of many parts is made of groups. */
function grouped(
  parts: readonly string[],
  join: (parts: readonly string[]) => string,
  bracket = (group: string): string => group,
): string {
  if (parts.length <= GROUP) return join(parts);
  const groups = Array.from({ length: Math.ceil(parts.length / GROUP) }, (_, i) =>
    bracket(join(parts.slice(i * GROUP, (i + 1) * GROUP))),
  );
  return grouped(groups, join, bracket);
}

function theorem({ name, proposition, proof }: Omit<CoqFact, "comment">): string {
  const lines = proof.length > 1 ? `\n${indented(proof).join("\n")}\n` : ` ${proof[0]} `;
  return `Theorem ${name} : ${proposition.replaceAll("\n", "\n  ")}.\nProof.${lines}Qed.`;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
