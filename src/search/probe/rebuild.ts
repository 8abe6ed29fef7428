import type { System } from "../../system/system.js";
import { abs, app, type Head, type Term } from "../../term/term.js";

/** What becomes of h s1 … sn, given its new arguments. Nothing leaves the head as it is. */
export type SpineEdit = (head: Head, args: readonly Term[]) => Term | undefined;

/** Edits every application of a small term, from the leaves up. */
export function editSpines(s: Term, edit: SpineEdit): Term {
  if (s.kind === "abs") return abs(s.binder, editSpines(s.body, edit));
  const { head } = s;
  const args = s.args.map((arg) => editSpines(arg, edit));
  if (head.kind === "abs") return app(abs(head.binder, editSpines(head.body, edit)), args);
  return edit(head, args) ?? app(head, args);
}

/** The system with these sides for its rules, numbered afresh. */
export function withRules(system: System, sides: readonly { lhs: Term; rhs: Term }[]): System {
  return { ...system, rules: sides.map(({ lhs, rhs }, i) => ({ number: i + 1, lhs, rhs })) };
}

export function withSymbols(system: System, symbols: Iterable<Head>): System {
  return { ...system, symbols: new Map(Array.from(symbols, (head) => [head.name, head])) };
}
