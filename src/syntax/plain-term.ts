// Terms in plain notation: f (λy. g y 1) 0.
import type { InputError } from "../support/errors.js";
import { Type } from "../term/type.js";
import { parseAriTermAt } from "./ari.js";
import type { Source } from "./source.js";
import { arrowType, lambdas, spine } from "./surface.js";
import type { Expression, Name, Variable } from "./surface.js";
import { Tokens } from "./tokens.js";

export const ARROWS: readonly string[] = ["=>", "->", "⇒", "→", "==>", "-->", "⟹", "⟶"];
const LAMBDAS = ["λ", "\\", "/\\"];
const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]" }));
const SIGNS = [...ARROWS, ...LAMBDAS, "::", ..."()[]⟨⟩,.:|…"];
const PUNCTUATION = new Set(["", ...SIGNS]);

const SIGN = SIGNS.map((sign) => sign.replace(/[\\()[\].|]/g, "\\$&")).join("|");
const WORD = String.raw`(?:(?!--?>|==?>|/\\)[^\s()[\]⟨⟩,.:;|\\…⇒→⟹⟶])+`;
const TOKEN = new RegExp(String.raw`\s*(?:(\|[^|\n]*\||${SIGN}|${WORD})|;([^\n]*))?`, "y");
/** A dot inside a name is part of it, except where it could end the binders. */
const DOTTED = new RegExp(String.raw`${WORD}(?:\.${WORD})*`, "y");
const ARI_LAMBDA = /\(\s*lambda\s*\(\s*\(/y;

/** A term that has begun: the whole one, one in brackets, or the body of an abstraction. */
interface Open {
  readonly at: number;
  readonly bracket?: string;
  /** The f of f(s, t). */
  readonly callee?: Expression;
  readonly variables?: readonly Variable[];
  /** What stood before each comma. */
  readonly items: Expression[];
  /** The terms that stand side by side since then. */
  parts: Expression[];
}

export class PlainParser extends Tokens {
  /** The types that terms have mentioned. */
  protected readonly types: Type[] = [];
  /** Where a bracket would open the arguments of what stands before it. */
  private callAt = -1;

  constructor(source: Source) {
    super(source, TOKEN);
  }

  startsLine(): boolean {
    return this.source.text.slice(this.previousEnd, this.at).includes("\n");
  }

  acceptArrow(): boolean {
    return ARROWS.some((arrow) => this.accept(arrow));
  }

  override unexpected(wanted: string): InputError {
    const error = (reason: string): InputError => this.source.error(this.at, reason);
    if (this.is("…")) return error("… stands for a part that was left out; write that part");
    if (this.is("|")) return error("this | opens a name that does not end on its line");
    return super.unexpected(wanted);
  }

  /** Outside brackets, `ends` may end the term before the next token. Any depth is read. */
  term(ends: () => boolean): Expression {
    const open: Open[] = [{ at: this.at, items: [], parts: [] }];
    let brackets = 0;
    for (;;) {
      const top = open.at(-1)!;
      if (this.startsTerm() && !(brackets === 0 && top.parts.length > 0 && ends())) {
        const opened = this.operand(top.parts);
        if (opened) open.push(opened);
        if (opened?.bracket) brackets++;
      } else if (top.bracket) {
        if (!this.endsList(top)) continue;
        open.pop();
        brackets--;
        this.close(top, open.at(-1)!.parts);
      } else {
        const term = this.sideBySide(open.pop()!);
        if (!top.variables) return term;
        open.at(-1)!.parts.push(lambdas(top.variables, term, top.at));
      }
    }
  }

  protected isName(): boolean {
    return !PUNCTUATION.has(this.text);
  }

  private startsTerm(): boolean {
    return this.isName() || CLOSERS.has(this.text) || LAMBDAS.includes(this.text) || this.is("⟨");
  }

  /** Adds a whole operand to the parts, or opens one. */
  private operand(parts: Expression[]): Open | undefined {
    const { at } = this;
    ARI_LAMBDA.lastIndex = at;
    if (this.isName()) {
      parts.push(this.name("a term"));
      this.callAt = this.previousEnd;
    } else if (ARI_LAMBDA.test(this.source.text)) {
      const { term, end } = parseAriTermAt(this.source, at);
      parts.push(term);
      this.seek(end);
    } else if (CLOSERS.has(this.text)) {
      const callee = at === this.callAt ? parts.pop() : undefined;
      return { at, bracket: this.next(), callee, items: [], parts: [] };
    } else {
      const variables = this.variables(this.next() === "⟨" ? "⟩" : ".");
      return { at, variables, items: [], parts: [] };
    }
    return undefined;
  }

  private sideBySide({ parts }: Open): Expression {
    if (parts.length === 0) throw this.unexpected("a term");
    return spine(parts, parts[0]!.at);
  }

  /** Ends an item in brackets, and says whether it was the last. */
  private endsList(list: Open): boolean {
    const closer = CLOSERS.get(list.bracket!)!;
    if (list.callee && list.items.length + list.parts.length === 0 && this.accept(closer))
      return true;
    const term = this.sideBySide(list);
    const { at } = term;
    list.items.push(this.accept(":") ? { kind: "typed", term, type: this.written(), at } : term);
    list.parts = [];
    if (this.accept(",")) return false;
    if (this.is("") || ARROWS.includes(this.text))
      throw this.source.error(list.at, `this ${list.bracket} is never closed`);
    this.expect(closer, `to close the ${list.bracket} of line ${this.source.lineAt(list.at)}`);
    return true;
  }

  private close({ at, bracket, callee, items }: Open, parts: Expression[]): void {
    if (callee) {
      const meta = bracket === "[";
      parts.push({ kind: "apply", head: callee, args: items, meta, at: callee.at });
      this.callAt = this.previousEnd;
    } else if (items.length > 1 && parts.length === 0)
      throw this.source.error(at, "there are no tuples; arguments follow a function: f(a, b)");
    else for (const item of items) parts.push(item);
  }

  private variables(end: string): Variable[] {
    const variables: Variable[] = [];
    do {
      const grouped = this.accept("(");
      const { name, at } = this.name("a bound variable", false);
      variables.push({ name, at, type: this.accept(":") ? this.written(false) : undefined });
      if (grouped) this.expect(")", "after the type of a variable");
    } while (this.accept(",") || this.isName() || (this.is("(") && this.groupsVariable()));
    this.expect(end, "after the bound variables, as in λx,y. f x y");
    return variables;
  }

  private groupsVariable(): boolean {
    return /^\([^():]+:/.test(this.source.text.slice(this.at, this.at + 200));
  }

  protected name(wanted: string, dotted: boolean = true): Name {
    const { at, text } = this;
    if (!this.isName()) throw this.unexpected(wanted);
    DOTTED.lastIndex = at;
    const barred = text.startsWith("|");
    const whole = dotted && !barred ? DOTTED.exec(this.source.text)![0] : text;
    this.seek(at + whole.length);
    return {
      kind: "name",
      name: this.source.checkName(at, barred ? text.slice(1, -1) : whole),
      at,
    };
  }

  private written(dotted: boolean = true): Type {
    const type = this.type(dotted);
    this.types.push(type);
    return type;
  }

  protected type(dotted: boolean = true): Type {
    const { at } = this;
    const parts: Type[] = [];
    do {
      if (this.accept("(")) {
        parts.push(this.type());
        this.refuseOtherTypes();
        this.expect(")", "to close the type");
      } else parts.push(this.sort(dotted));
    } while (this.acceptArrow());
    return arrowType(this.source, at, parts);
  }

  protected sort(dotted: boolean): Type {
    if (this.is("[")) this.refuseOtherTypes();
    return Type.sort(this.name("a type", dotted).name);
  }

  /** For where a type should have ended. */
  protected refuseOtherTypes(): void {
    const error = (reason: string): InputError => this.source.error(this.at, reason);
    if (["*", "×", ",", "["].includes(this.text))
      throw error("product types are not supported; two arguments are written a -> b -> c");
    if (this.is(">")) throw error("the arrow of a type is written ->");
    if (this.isName() || this.is("("))
      throw error("expected ->; type constructors and polymorphism are not supported");
  }
}
