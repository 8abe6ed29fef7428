import type { Printer } from "../report/printer.js";
import { notLongWarning } from "../report/warnings.js";
import { readTerms } from "../syntax/read.js";
import type { System as Rules } from "../system/system.js";
import { longNormal } from "../term/eta.js";
import type { Term } from "../term/term.js";

/** Reads a term as the commands do, and adds their warnings to the list. */
export function termOf(
  rules: Rules,
  text: string,
  { long, print }: { readonly long: boolean; readonly print: Printer },
  warnings: string[],
): Term {
  const read = readTerms(rules, text, "<term>", 1);
  for (const warning of read.warnings) warnings.push(warning);
  const given = read.terms[0]!;
  const term = long ? longNormal(given) : given;
  if (term !== given) warnings.push(notLongWarning(term, print));
  return term;
}
