import { printName, printTerm, printType } from "../term/print.js";
import type { Rule, System } from "../system/system.js";
import { PLAIN_MATCHING_COMMENT } from "./plain-matching.js";

export function printRule({ lhs, rhs }: Pick<Rule, "lhs" | "rhs">): string {
  return `(rule ${printTerm(lhs)} ${printTerm(rhs)})`;
}

/** The system in strict ARI. */
export function printSystem({ comments, sorts, symbols, rules, plainMatching }: System): string {
  const commented = (lines: readonly string[] = []): string[] => lines.map((line) => `;${line}`);
  return [
    ...commented(plainMatching ? PLAIN_MATCHING_COMMENT : []),
    ...commented(comments),
    "(format higher-order)",
    ...sorts.map((sort) => `(sort ${printName(sort)})`),
    ...Array.from(
      symbols.values(),
      ({ name, type }) => `(fun ${printName(name)} ${printType(type)})`,
    ),
    ...rules.flatMap((rule) => [...commented(rule.comments), printRule(rule)]),
    "",
  ].join("\n");
}
