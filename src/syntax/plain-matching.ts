// In XML and AFSM, F x on the left matches only an application. ARI has no way to say that.
import type { Source } from "./source.js";

export function warnOfPlainMatching(source: Source, at: number, format: string): void {
  source.warn(
    at,
    `a variable is applied on the left: ${format} means plain matching, but it is read as a ` +
      "meta-variable application, which can change termination",
  );
}

export const PLAIN_MATCHING_COMMENT: readonly string[] = [
  " This is not the original problem, which applies a variable on the left and means plain matching.",
  " Here that is a meta-variable application, which matches more and can change termination.",
];
