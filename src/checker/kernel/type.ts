// Simple types. Each exists once, so `===` compares them.
import type { TermTables } from "./term.js";

export type Type = Tables &
  (Readonly<{ kind: "sort"; name: string }> | Readonly<{ kind: "arrow"; from: Type; to: Type }>);

/** The tables that share types and terms hang off the sorts, and so die with the certificate. */
type Tables = { arrows: Map<Type, Type> | null; terms: TermTables | null };

/** A new sort, different from every other. */
export function sort(name: string): Type {
  return { kind: "sort", name, arrows: null, terms: null };
}

export function arrow(from: Type, to: Type): Type {
  const table = (from.arrows ??= new Map<Type, Type>());
  return table.get(to) ?? keep(table, to, { kind: "arrow", from, to, arrows: null, terms: null });
}

export function keep<K, V>(table: Map<K, V>, key: K, value: V): V {
  table.set(key, value);
  return value;
}
