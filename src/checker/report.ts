// The lines that follow a verdict: exactly what was proved, or why not.
import { conditions } from "./conditions.js";
import type { Evidence, Rejection } from "./kernel/rejection.js";
import type { Term } from "./kernel/term.js";
import { printer, type Symbols } from "./print.js";
import type { Place } from "./records.js";
import type { Verifier } from "./verifier.js";

const THEOREMS = {
  "well-behaved": "every rule is well-behaved (Definitions 6 and 12)",
  transformation: "the new rules are well-behaved, and have the HRS reading of the originals",
  derivation: "the source rewrites to the target, as an HRS and as an STMRS with β (Theorem 15)",
  loop: "the source loops, so the system does not terminate, as an HRS or as an STMRS with β",
};

export function success({ proved, decoder }: Verifier, given: boolean): string[] {
  const system = given ? "the given system" : "the certificate's own embedded system";
  const report = [`Checked against ${system}.`];
  proved.forEach(({ kind, ...facts }, i) => {
    const scope = i > 0 && proved[0]!.kind === "transformation" ? ", of the new rules" : "";
    report.push(`Claim ${i + 1}${scope}: ${THEOREMS[kind]}.`, ...lines(facts, decoder.symbols));
  });
  return report;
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
