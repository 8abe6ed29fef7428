// An undeclared name is a variable, so a misspelt symbol changes a rule in silence.
import type { Head } from "../term/term.js";
import type { Type } from "../term/type.js";

/** Shorter names are all alike, and longer ones are not typed by hand. */
const [SHORTEST, LONGEST] = [3, 40];
/** Such as X12, which is no slip for u12. */
const NUMBERED = /^\p{L}[\d_']+$/u;

type Symbols = ReadonlyMap<string, Head>;

/** A system's symbols by how their names look, and in lower case with each letter left out or none. */
const indexes = new WeakMap<Symbols, Map<string, Head[]>>();

/** A symbol whose name looks the same, or one of the variable's type that is one slip away. */
export function symbolMeant({ name, type }: Head, symbols: Symbols): Head | undefined {
  const [alike] = indexOf(symbols).get(appearance(name)) ?? [];
  if (alike) return alike;
  if (NUMBERED.test(name)) return undefined;
  return keys(name, type)
    .flatMap((key) => indexOf(symbols).get(key) ?? [])
    .find((symbol) => isSlip(name, symbol.name));
}

function indexOf(symbols: Symbols): Map<string, Head[]> {
  let index = indexes.get(symbols);
  if (index) return index;
  indexes.set(symbols, (index = new Map<string, Head[]>()));
  for (const symbol of symbols.values()) {
    for (const key of [appearance(symbol.name), ...keys(symbol.name, symbol.type)]) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push(symbol);
    }
  }
  return index;
}

/** Without ligatures, styled letters and invisible characters. No other key starts with a space. */
function appearance(name: string): string {
  return ` ${name.normalize("NFKC").replace(/\p{Default_Ignorable_Code_Point}/gu, "")}`;
}

function keys(name: string, type: Type): string[] {
  if (name.length < SHORTEST || name.length > LONGEST) return [];
  const word = name.toLowerCase();
  const shorter = Array.from(word, (_, i) => word.slice(0, i) + word.slice(i + 1));
  return [word, ...shorter].map((key) => `${type.id} ${key}`);
}

/** Whether two names differ in case alone, in one letter, or in the order of two neighbours. */
function isSlip(a: string, b: string): boolean {
  if (a.toLowerCase() === b.toLowerCase()) return true;
  let i = 0;
  while (a[i] === b[i]) i++;
  const agree = (m: number, n: number): boolean => a.slice(i + m) === b.slice(i + n);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i] && agree(2, 2);
  return agree(1, 1) || agree(1, 0) || agree(0, 1) || swapped;
}
