// Terms and types in ARI syntax: on one line, cut short, and safe to show on a terminal.
import { isPlain } from "./ari.js";
import type { Term } from "./kernel/term.js";
import { remember, type Type } from "./kernel/type.js";

const WIDTH = 240;

/** Spells out each character that could move the cursor, reorder text or hide. */
export function escape(text: string): string {
  const unsafe = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}](?<! )/gu;
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(unsafe, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

export function cut(text: string): string {
  return escape(text.slice(0, WIDTH)) + (text.length > WIDTH ? "…" : "");
}

function quote(name: string): string {
  const start = name.slice(0, WIDTH + 1);
  return isPlain(start) ? start : `|${start.replace(/[|\\]/g, "\\$&")}|`;
}

/** Gives different things different names: a variable gets primes until its name is unused. */
export class Printer {
  private readonly names = new Map<Term | number, string>();
  private readonly taken = new Set<string>();

  constructor(private readonly symbols: ReadonlyMap<string, unknown>) {}

  show(value: Term | Type): string {
    let text = "";
    for (const piece of "head" in value ? this.term(value, 0) : this.type(value)) {
      if ((text += piece).length > WIDTH) break;
    }
    return cut(text);
  }

  private *type(type: Type): Generator<string> {
    if (type.kind === "sort") return void (yield quote(type.name));
    yield "(->";
    for (; type.kind === "arrow"; type = type.to) {
      yield " ";
      yield* this.type(type.from);
    }
    yield ` ${quote(type.name)})`;
  }

  /** An index that points out of the term is shown as #0, #1, … */
  private *term(t: Term, depth: number): Generator<string> {
    if (t.kind === "application") {
      yield "(";
      yield* this.term(t.head, depth);
      for (const arg of t.args) {
        yield " ";
        yield* this.term(arg, depth);
      }
      yield ")";
    } else if (t.kind === "lambda") {
      yield `(lambda ((${this.variable(depth)} `;
      yield* this.type(t.binder);
      yield ")) ";
      yield* this.term(t.body, depth + 1);
      yield ")";
    } else if (t.kind === "bound") {
      yield t.index < depth ? this.variable(depth - t.index - 1) : `#${t.index - depth}`;
    } else {
      yield t.kind === "free" ? this.variable(t, t.name) : quote(t.name);
    }
  }

  /** The name of a free variable, or of the binder at a depth. */
  private variable(key: Term | number, wish = `x${(key as number) + 1}`): string {
    if (this.names.has(key)) return this.names.get(key)!;
    let name = quote(wish) + (this.symbols.has(wish) ? "'" : "");
    while (this.taken.has(name)) name += "'";
    this.taken.add(name);
    return remember(this.names, key, name);
  }
}
