import { Scope } from "./scope.js";
import type { Binder, Term } from "./term.js";
import type { Type } from "./type.js";

const PLAIN_NAME = /^(?![0-9])[\w~!@$%^&*+=<>.?/-]+$/;
const RESERVED = new Set("format fun sort rule theory define-fun prule lambda ->".split(" "));

export function printName(name: string): string {
  return PLAIN_NAME.test(name) && !RESERVED.has(name) ? name : `|${name}|`;
}

export function printType(type: Type): string {
  const sort = printName(type.sort);
  return type.isSort ? sort : `(-> ${type.args.map(printType).join(" ")} ${sort})`;
}

export interface PrintOptions {
  /** The binders above the term, outermost first. */
  readonly context?: readonly Binder[];
  /** After so many nodes, the rest is shown as "…". */
  readonly limit?: number;
}

/** Brackets that close in a row, and the binders that they leave. */
interface Closing {
  readonly kind: "closing";
  brackets: number;
  binders: number;
}

/** A term in strict ARI syntax. */
export function printTerm(term: Term, { context, limit = Infinity }: PrintOptions = {}): string {
  const scope = new Scope([term], context);
  const names = new Map<string, string>();
  const quoted = (name: string): string => {
    if (!names.has(name)) names.set(name, printName(name));
    return names.get(name)!;
  };
  // Pieces are joined in batches, since a list of all takes many times the memory of the text.
  let text = "";
  const out: string[] = [];
  // What is left to do, last first: a term, a piece of text, or brackets to close.
  const todo: (Term | string | Closing)[] = [term];
  const closeLater = (binders: number): void => {
    const last = todo.at(-1);
    if (typeof last !== "object" || last.kind !== "closing") {
      todo.push({ kind: "closing", brackets: 1, binders });
    } else {
      last.brackets++;
      last.binders += binders;
    }
  };
  for (let s = todo.pop(); s !== undefined; s = todo.pop()) {
    if (out.length > 4096) text += out.splice(0).join("");
    if (typeof s === "string") out.push(s);
    else if (s.kind === "closing") {
      out.push(")".repeat(s.brackets));
      for (let i = 0; i < s.binders; i++) scope.leave();
    } else if (limit-- <= 0) out.push("…");
    else if (s.kind === "abs") {
      const variables: string[] = [];
      do {
        variables.push(`(${quoted(scope.enter(s.binder, s.body))} ${printType(s.binder.type)})`);
        s = s.body;
      } while (s.kind === "abs" && limit-- > 0);
      out.push(`(lambda (${variables.join(" ")}) `);
      closeLater(variables.length);
      todo.push(s);
    } else {
      const { head, args } = s;
      if (args.length > 0) {
        out.push("(");
        closeLater(0);
      }
      for (let i = args.length - 1; i >= 0; i--) todo.push(args[i]!, " ");
      if (head.kind === "abs") todo.push(head);
      else out.push(quoted(head.kind === "bound" ? scope.nameOf(head.index) : head.name));
    }
  }
  return text + out.join("");
}

/** A term for a message: cut short if it is long. */
export function showTerm(term: Term, context?: readonly Binder[]): string {
  return printTerm(term, { context, limit: 120 });
}
