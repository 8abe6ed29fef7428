// The lines that follow a verdict: exactly what was proved, or why not.
import { conditions } from "./conditions.js";
import type { Term } from "./kernel/interface.js";
import type { Evidence, Rejection } from "./kernel/rejection.js";
import { printer, type Symbols } from "./print.js";
import type { Place } from "./records.js";
import type { Theorem } from "./theory.js";

const BOTH = "as an HRS and as an STMRS with β";
const PLAIN = "as an STMRS with β (Definition 9)";

function statement({ kind, basis }: Theorem): string {
  const semantics = basis ? BOTH : PLAIN;
  return {
    "well-behaved": "every rule is well-behaved (Definitions 6 and 12)",
    faithful: "every rule is an STMRS rule (Definition 6), and is faithful",
    transformation: "the new rules are well-behaved, and have the HRS reading of the originals",
    derivation: `the source rewrites to the target, ${semantics}`,
    loop: "the source loops, so the system does not terminate, as an HRS or as an STMRS with β",
    reducts: `the source has these steps and no others, ${semantics}`,
    "normal-form": `the target is a normal form, ${semantics}`,
    peak: `the source has two normal forms, which refutes confluence ${semantics}`,
    "union-beta-derivation": `the source rewrites to the target, ${semantics}`,
    "union-beta-loop": `the source loops, so the system does not terminate ${semantics}`,
    "union-beta-reducts": `the source has these steps and no others, ${semantics}`,
    "stmrs-only": "the semantics differ: an STMRS step and β reach a target that is not η-long",
    "hrs-only": "the semantics differ: an HRS step reaches the target, and no STMRS step and β do",
  }[kind];
}

/** What a certificate has proved. */
export function success(proved: readonly Theorem[], symbols: Symbols): string[] {
  const transformed = proved[0]!.kind === "transformation";
  const claims = proved.flatMap((theorem, i) => {
    const { kind, basis, ...facts } = theorem;
    const whose = basis ? ", of the new rules" : ", of the original rules";
    const scope = transformed && kind !== "transformation" ? whose : "";
    return [`Claim ${i + 1}${scope}: ${statement(theorem)}.`, ...lines(facts, symbols)];
  });
  return [...claims, foundation(proved), ...notClaimed(proved)];
}

function foundation(proved: readonly Theorem[]): string {
  if (proved.every(({ basis }) => !basis)) return "This rests on the definitions alone.";
  const rules = proved[0]!.kind === "transformation" ? "For the new rules, the" : "The";
  const theorem = proved.some(({ basis }) => basis === "well-behaved")
    ? "the paper's Theorem 15"
    : "our extension of Theorem 15 to faithful rules, which is not in the paper";
  return `${rules} semantics agree on all βη-long terms. This rests on ${theorem}.`;
}

/** A reader may take a derivation for more than it is. */
function notClaimed(proved: readonly Theorem[]): string[] {
  const kind = (i: number): string => proved[i]?.kind ?? "";
  const isOpen = (i: number): boolean =>
    kind(i).endsWith("derivation") &&
    kind(i + 1) !== "normal-form" &&
    ![kind(i + 1), kind(i + 2)].includes("peak");
  if (!proved.some((_, i) => isOpen(i))) return [];
  return ["Completeness is not claimed: a target may have steps, and a source may have others."];
}

export function failure({ condition, evidence }: Rejection, at: Place, symbols: Symbols): string[] {
  const keys = (["claim", "step", "rule", "line"] as const).filter((key) => at[key] !== undefined);
  const where = keys.length > 0 ? [`At ${keys.map((key) => `${key} ${at[key]}`).join(", ")}:`] : [];
  const details = lines({ ...evidence, ...difference(evidence) }, symbols);
  return [...where, `${conditions[condition]} [${condition}]`, ...details];
}

function lines(evidence: Evidence, symbols: Symbols): string[] {
  const show = printer(symbols);
  return Object.entries(evidence).map(([key, value]) => `  ${`${key}:`.padEnd(9)} ${show(value)}`);
}

const isTerm = (value: unknown): value is Term => value instanceof Object && "head" in value;
const children = (t: Term): readonly Term[] => (t.kind === "lambda" ? [t.body] : t.args);
const root = (t: Term): unknown => (t.kind === "lambda" ? t.binder : t.head);

/** Where two terms first differ, since what is printed of them may be the same. */
function difference({ expected, found }: Evidence): Evidence {
  if (!isTerm(expected) || !isTerm(found)) return {};
  const path: number[] = [];
  let [s, t] = [expected, found];
  while (root(s) === root(t) && s.args.length === t.args.length) {
    const i = children(s).findIndex((child, i) => child !== children(t)[i]);
    [s, t] = [children(s)[i]!, children(t)[i]!];
    path.push(i + 1);
  }
  return path.length === 0 ? {} : { at: path.join("."), "expected there": s, "found there": t };
}
