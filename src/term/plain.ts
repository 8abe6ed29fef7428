// Plain notation, as in the paper: f (λy.g y 1) 0.
import { MAX_TREE_SIZE } from "../support/limits.js";
import { annotations, NO_ANNOTATIONS } from "./annotations.js";
import type { PrintOptions } from "./print.js";
import { Scope } from "./scope.js";
import type { Head, Term } from "./term.js";
import type { Type } from "./type.js";

/** What would make a bare name look like part of the notation. */
const CONFUSING = /^$|^lambda$|[\s\p{C}()[\]{}⟨⟩,.:;|\\λ𝛌𝝀𝝺𝞴…⇒→⟶⟹↦]|[-=]>/u;
/** Unicode's italic letters, in which a PDF gives its formulas. */
const ITALIC = /[\u{1D434}-\u{1D467}\u{1D6E2}-\u{1D71B}ℎ]/gu;

export function upright(name: string): string {
  return name.replace(ITALIC, (letter) => letter.normalize("NFKC"));
}

export function plainName(name: string): string {
  // Only a certificate can hold a name with a bar, and no reader takes it.
  if (name.includes("|")) return `|${name.replace(/[|\\]/g, "\\$&")}|`;
  return CONFUSING.test(name) || upright(name) !== name ? `|${name}|` : name;
}

export function plainType(
  type: Type,
  arrow: string = " → ",
  spell: (name: string) => string = plainName,
): string {
  const argument = (arg: Type): string =>
    arg.isSort ? spell(arg.sort) : `(${plainType(arg, arrow, spell)})`;
  return [...type.args.map(argument), spell(type.sort)].join(arrow);
}

export interface PlainOptions extends PrintOptions {
  /** The system's sorts. With them, free variables too get a type where they need one. */
  readonly sorts?: readonly string[];
  /** False leaves out all types, for a term that is shown as part of another. */
  readonly types?: boolean;
  /** How names are written, where more of them need bars than in a term on its own. */
  readonly spell?: (name: string) => string;
}

/** A term in plain notation. A binder has its type only where that could not be inferred. */
export function printPlain(term: Term, options: PlainOptions = {}): string {
  return printSides([term], options)[0]!;
}

export function printPlainRule(
  { lhs, rhs }: { readonly lhs: Term; readonly rhs: Term },
  options: PlainOptions = {},
): string {
  return printSides([lhs, rhs], options).join(" ⇒ ");
}

/** Terms of one type that share their free variables. */
function printSides(terms: readonly Term[], options: PlainOptions): string[] {
  const { context, sorts, types = true, limit: most = Infinity, spell = plainName } = options;
  const isWhole = terms.every(({ size }) => size <= Math.min(most, MAX_TREE_SIZE));
  const typed =
    types && isWhole
      ? annotations(terms, { sort: sorts?.[0], free: sorts && "write" })
      : NO_ANNOTATIONS;
  const untyped = new Set(typed.free);
  const scope = new Scope(terms, context);
  const names = new Map<string, string>();
  const quoted = (name: string): string => {
    if (!names.has(name)) names.set(name, spell(name));
    return names.get(name)!;
  };
  const head = (h: Head): string => {
    const name = quoted(h.kind === "bound" ? scope.nameOf(h.index) : h.name);
    return untyped.delete(h) ? `(${name} : ${plainType(h.type, " → ", spell)})` : name;
  };
  return terms.map((term) => {
    let limit = most;
    const out: string[] = [];
    // What is left to do, last first: a term, a piece of text, or a number of binders to leave.
    const todo: (Term | string | number)[] = [term];
    const inner = (s: Term, before: string): number =>
      s.size === 1 ? todo.push(s, before) : todo.push(")", s, `${before}(`);
    for (let s = todo.pop(); s !== undefined; s = todo.pop()) {
      if (typeof s === "string") out.push(s);
      else if (typeof s === "number") for (; s > 0; s--) scope.leave();
      else if (limit-- <= 0) out.push("…");
      else if (s.kind === "abs") {
        const variables: string[] = [];
        do {
          const name = quoted(scope.enter(s.binder, s.body));
          variables.push(
            typed.bound.has(s) ? `${name}:${plainType(s.binder.type, "→", spell)}` : name,
          );
          s = s.body;
        } while (s.kind === "abs" && limit-- > 0);
        out.push(`λ${variables.join(",")}.`);
        todo.push(variables.length, s);
      } else {
        for (let i = s.args.length - 1; i >= 0; i--) inner(s.args[i]!, " ");
        if (s.head.kind === "abs") inner(s.head, "");
        else out.push(head(s.head));
      }
    }
    return out.join("");
  });
}
