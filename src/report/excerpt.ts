import type { Location } from "../support/errors.js";

/** The source line around the column, and a caret below it. */
export function excerpt({ sourceLine, column }: Location): string[] {
  if (sourceLine === undefined || column === undefined) return [];
  const start = Math.max(column - 61, 0);
  const before = (start > 0 ? "…" : "") + sourceLine.slice(start, column - 1);
  const after =
    sourceLine.slice(column - 1, column + 59) + (sourceLine.length > column + 59 ? "…" : "");
  return [`  ${before}${after}`.replaceAll("\t", " "), `  ${" ".repeat([...before].length)}^`];
}
