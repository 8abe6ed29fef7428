// What a claim yields: propositions for the file's statement, each with the proof of its theorem.

export interface CoqFact {
  /** The name of the theorem. A fact that several claims yield stands once. */
  readonly name: string;
  /** It must hold no name of the user's. */
  readonly comment: string;
  /** In the terms of proofs/Definitions.v, and of the definitions above the dividing line. */
  readonly proposition: string;
  /** Lines of tactics, which may use all of proofs/Export.v and the facts before this one. */
  readonly proof: readonly string[];
  /** A further module that the proof needs. */
  readonly library?: string;
}

export const HRS = "(hrs (map reading system))";
export const STMRS_THEN_BETA = "(stmrs_then_beta system)";
export const UNION_BETA = "(union_beta system)";

// The HRS has no step from a term that is not long, nor union-beta from one that has no type. So a
// fact that denies a step says one of these too.
export const isLong = (s: string): string => `(exists σ, long [] ${s} σ)`;
export const isTyped = (s: string): string => `(exists σ, typed [] ${s} σ)`;

export const list = (items: readonly (string | number)[]): string => `[${items.join("; ")}]`;

/** The lines of a list with one item on each, between two pieces of text. */
export function column(before: string, items: readonly string[], after: string): string[] {
  if (items.length === 0) return [`${before}[]${after}`];
  const lines = items.map((item, i) => `  ${item}${i + 1 < items.length ? ";" : ""}`);
  return [`${before}[`, ...lines, `]${after}`];
}

/** A proof by a Boolean checker. */
export const computed = (checker: string): string[] => [`apply ${checker}. by_computation.`];

/** A proof that hands steps, and then further arguments, to a Boolean checker. */
export function run(checker: string, steps: readonly string[], ...rest: string[]): string[] {
  return [
    ...column(`apply (${checker} `, steps, `${["", ...rest].join(" ")}).`),
    "by_computation.",
  ];
}
