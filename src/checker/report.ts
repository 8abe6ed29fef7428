// The lines that follow a verdict: exactly what was proved, or why not.
import { conditions } from "./conditions.js";
import type { Evidence, Rejection } from "./kernel/rejection.js";
import type { Term } from "./kernel/term.js";
import { cut, Printer } from "./print.js";
import type { Place } from "./records.js";
import type { Proved, Verifier } from "./verifier.js";

type Symbols = ReadonlyMap<string, unknown>;

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

export function success({ proved, originals, decoder }: Verifier, given: boolean): string[] {
  const rules = count(originals.length, "rule");
  const transformed = proved[0]?.kind === "transformation";
  return [
    given
      ? `Checked against the given system (${rules}).`
      : `Checked against the certificate's own embedded system (${rules}), not against a benchmark.`,
    ...proved.flatMap((claim, i) => [
      `Claim ${i + 1}: ${statement(claim, transformed)}`,
      ...("source" in claim
        ? lines({ source: claim.source, target: claim.target }, decoder.symbols)
        : []),
    ]),
  ];
}

function statement(claim: Proved, transformed: boolean): string {
  const rules = transformed ? "transformed rules" : "rules";
  switch (claim.kind) {
    case "well-behaved":
      return `the ${rules} are well-behaved (Definitions 6 and 12).`;
    case "transformation":
      return "the transformed rules are well-behaved and have the HRS reading of the originals.";
    case "derivation":
      return (
        `the ${rules} rewrite the source to the target in ${count(claim.steps, "step")}, ` +
        "both as an HRS and as an STMRS with β-normalisation (Theorem 15)."
      );
    case "loop":
      return (
        `the source loops in ${count(claim.steps, "step")}, so the HRS does not terminate` +
        (transformed ? ". Nothing follows for union-beta." : ", nor does the STMRS (union-beta).")
      );
  }
}

export function failure(rejection: Rejection, place: Place, symbols: Symbols): string[] {
  const { condition, evidence } = rejection;
  const where = (["claim", "step", "rule", "line"] as const)
    .filter((key) => place[key] !== undefined)
    .map((key) => `${key} ${place[key]}`);
  return [
    ...(where.length > 0 ? [`At ${where.join(", ")}:`] : []),
    `${conditions[condition]} [${condition}]`,
    ...lines({ ...evidence, ...difference(evidence) }, symbols),
  ];
}

function lines(evidence: Evidence, symbols: Symbols): string[] {
  const printer = new Printer(symbols);
  return Object.entries(evidence).map(([label, value]) => {
    const text = typeof value === "object" ? printer.show(value) : cut(String(value));
    return `  ${`${label}:`.padEnd(9)} ${text}`;
  });
}

const isTerm = (value: unknown): value is Term => value instanceof Object && "head" in value;

/** Where two terms first differ, since what is printed of them may be the same. */
function difference({ expected, found }: Evidence): Evidence {
  if (!isTerm(expected) || !isTerm(found)) return {};
  const path: number[] = [];
  for (let [s, t] = [expected, found]; ;) {
    if (s.kind === "lambda" && t.kind === "lambda" && s.binder === t.binder) {
      [s, t] = [s.body, t.body];
      path.push(1);
    } else if (s.head === t.head && s.args.length === t.args.length) {
      const i = s.args.findIndex((arg, i) => arg !== t.args[i]);
      [s, t] = [s.args[i]!, t.args[i]!];
      path.push(i + 1);
    } else {
      return path.length === 0 ? {} : { at: path.join("."), "expected there": s, "found there": t };
    }
  }
}
