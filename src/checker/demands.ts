// What the caller can demand of a certificate, and which answers its claims support.
import { provenance, type AriFile } from "./ari.js";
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

function answers(proved: readonly Theorem[]): Answer[] {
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

/** Rejects unless the claims meet all demands. Returns every answer that they support. */
export function demand(
  proved: readonly Theorem[],
  options: CheckOptions,
  saysNo: boolean,
): Answer[] {
  const semantics = options.semantics === "stmrs" ? "union-beta" : options.semantics;
  if (semantics === "union-beta" && proved[0]!.kind === "transformation") reject("union-beta");
  const { answer, property = "termination" } = options;
  const isDemanded = (found: Answer): boolean =>
    found.answer === answer &&
    (found.answer !== "NO" ||
      (found.property === property && found.semantics === (semantics ?? "hrs")));
  // A file that starts with the line NO does not say for which property or semantics.
  const isNo = (found: Answer): boolean =>
    found.answer === "NO" && (!semantics || found.semantics === semantics);

  const all = answers(proved);
  if (answer && !all.some(isDemanded)) {
    const no = property === "termination" ? "no-loop" : "no-peak";
    reject(answer === "AGREE" ? "no-agreement" : answer === "DIFFER" ? "no-difference" : no);
  }
  if (saysNo && !all.some(isNo)) reject("no-loop", { "asked by": "the file's own line NO" });

  const files = [options.system, options.transformed];
  if (!files.some((file) => provenance(file).plainMatching)) return all;
  // Meta-variables match more than plain matching does, so the original may lack these steps.
  const kept = all.filter((found) => found.answer !== "NO" || found.semantics === "hrs");
  if ((answer && !kept.some(isDemanded)) || (saysNo && !kept.some(isNo))) reject("plain-matching");
  return kept;
}
