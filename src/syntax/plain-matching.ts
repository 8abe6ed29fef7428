// For Wanda, for Cora and in XML, F x on the left matches only an application. ARI cannot say that.
import type { Source } from "./source.js";
import { headOf, within, type Problem } from "./surface.js";

export function warnOfPlainMatching(source: Source, at: number, format: string): void {
  source.warn(
    at,
    `a variable is applied on the left: ${format} means plain matching, but it is read as a ` +
      "meta-variable application, which can change termination",
  );
}

/** The problem, marked if a left side applies a free variable other than by F[…]. */
export function withPlainMatching(source: Source, problem: Problem, format: string): Problem {
  const at = appliedVariable(problem);
  if (at !== undefined) warnOfPlainMatching(source, at, format);
  return { ...problem, plainMatching: at !== undefined };
}

function appliedVariable({ symbols, rules }: Problem): number | undefined {
  const declared = new Set(symbols.map(({ name }) => name));
  for (const { lhs } of rules) {
    for (const [s, isBound] of within(lhs)) {
      if (s.kind !== "apply" || s.meta || s.args.length === 0) continue;
      const head = headOf(s);
      if (head.kind !== "name" || isBound(head.name)) continue;
      if (!declared.has(head.name) && !declared.has(head.italic ?? head.name)) return s.at;
    }
  }
  return undefined;
}

export const PLAIN_MATCHING_COMMENT: readonly string[] = [
  " This is not the original problem, which applies a variable on the left and means plain matching.",
  " Here that is a meta-variable application, which matches more and can change termination.",
];
