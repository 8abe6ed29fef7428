// What the caller can demand of a certificate, and which answers its claims support.
import type { AriFile } from "./ari.js";
import { reject } from "./kernel/index.js";
import type { Theorem } from "./theory.js";

export interface CheckOptions {
  /** The file that the certificate must be about. */
  system?: AriFile;
  /** The file that must hold the rules in force. */
  transformed?: AriFile;
  /** The answer that the claims must support. None supports YES. */
  answer?: "AGREE" | "DIFFER" | "NO" | "YES";
  /** What NO or YES is the answer to; "termination" by default. */
  property?: "termination" | "confluence";
  /** "hrs" by default. The other two are one, and under it a transformation is rejected. */
  semantics?: "hrs" | "union-beta" | "stmrs";
}

/** The options under which a certificate is CERTIFIED. */
export type Answer =
  | { answer: "AGREE" | "DIFFER" }
  | { answer: "NO"; property: "termination" | "confluence"; semantics: "hrs" | "union-beta" };

/** The values that each option can take. Those of the files are tested when they are read. */
const CHOICES: Record<string, unknown[] | null> = {
  system: null,
  transformed: null,
  answer: ["AGREE", "DIFFER", "NO", "YES"],
  property: ["termination", "confluence"],
  semantics: ["hrs", "union-beta", "stmrs"],
};

/** What is wrong with these options. A misspelt one must not drop a demand in silence. */
export function misuse(options: CheckOptions): string | undefined {
  if ({}.toString.call(options) !== "[object Object]") return "The options must be a plain object";
  const keys = Object.keys(CHOICES);
  for (const key of [...Object.keys(options), ...keys]) {
    if (!keys.includes(key)) return `There is no option ${key}, only ${keys.join(", ")}`;
    const [value, choices] = [options[key as keyof CheckOptions], CHOICES[key]];
    if (value === undefined || !choices || choices.includes(value)) continue;
    return `The ${key} must be one of ${choices.join(", ")}`;
  }
  const isAnswered = options.answer === "NO" || options.answer === "YES";
  return options.property && !isAnswered ? "A property needs the answer NO or YES" : undefined;
}

export function answers(proved: readonly Theorem[]): Answer[] {
  const has = (kind: Theorem["kind"]): boolean => proved.some((claim) => claim.kind === kind);
  const inForce = proved.filter(({ basis }) => basis !== undefined);
  const found: Answer[] = [];
  if (inForce.length > 0 && !has("transformation")) found.push({ answer: "AGREE" });
  if (has("stmrs-only") || has("hrs-only")) found.push({ answer: "DIFFER" });
  for (const property of ["termination", "confluence"] as const) {
    const witness = property === "termination" ? ["loop", "union-beta-loop"] : ["peak"];
    const refutes = ({ kind }: Theorem): boolean => witness.includes(kind);
    if (inForce.some(refutes)) found.push({ answer: "NO", property, semantics: "hrs" });
    if (has("transformation") || !proved.some(refutes)) continue;
    found.push({ answer: "NO", property, semantics: "union-beta" });
  }
  return found;
}

/** The claims support the caller's answer, and also some NO if the file starts with that line. */
export function demand(proved: readonly Theorem[], options: CheckOptions, saysNo: boolean): void {
  const semantics = options.semantics === "stmrs" ? "union-beta" : options.semantics;
  if (semantics === "union-beta" && proved[0]!.kind === "transformation") reject("union-beta");
  const { answer, property = "termination" } = options;
  const found = answers(proved);
  const noes = found.filter((one) => one.answer === "NO");
  if (answer === "NO") {
    const isMet = noes.some(
      (no) => no.property === property && no.semantics === (semantics ?? "hrs"),
    );
    if (!isMet) reject(property === "termination" ? "no-loop" : "no-peak");
  } else if (answer && !found.some((one) => one.answer === answer)) {
    reject(answer === "AGREE" ? "no-agreement" : "no-difference");
  }
  if (saysNo && !noes.some((no) => !semantics || no.semantics === semantics)) {
    reject("no-loop", { "asked by": "the line NO at the start of the file" });
  }
}
