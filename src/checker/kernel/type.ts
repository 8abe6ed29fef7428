// Simple types. Each exists once, so `===` compares them.
import type { TermTables } from "./term.js";

export type Type = Sort | Arrow;
export type { Arrow, Sort };

/** The tables that share types and terms hang off the sorts, and so die with the certificate. */
abstract class Owner {
  arrows: Map<Type, Arrow> | undefined = undefined;
  terms: TermTables | undefined = undefined;
}

class Sort extends Owner {
  readonly kind = "sort";
  constructor(readonly name: string) {
    super();
  }
}

class Arrow extends Owner {
  readonly kind = "arrow";
  constructor(
    readonly from: Type,
    readonly to: Type,
  ) {
    super();
  }
}

/** A new sort, different from every other. */
export function sort(name: string): Sort {
  return new Sort(name);
}

export function arrow(from: Type, to: Type): Arrow {
  const table = (from.arrows ??= new Map<Type, Arrow>());
  return table.get(to) ?? remember(table, to, new Arrow(from, to));
}

export function remember<K, V>(table: Map<K, V>, key: K, value: V): V {
  table.set(key, value);
  return value;
}
