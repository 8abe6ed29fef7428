// Plain systems: lines `name : type`, then lines `left => right`. Wanda's AFSM files are among them.
import type { Type } from "../term/type.js";
import { warnOfPlainMatching } from "./plain-matching.js";
import { ARROWS, PlainParser } from "./plain-term.js";
import { cleanComment, commentLines, type Source } from "./source.js";
import { PLAIN_SPELLING } from "./spelling.js";
import { emptyProblem, keepComments, type Expression, type Problem } from "./surface.js";

const NAME = String.raw`(?:\|[^|]*\||[^\s()[\],:;|\\λ][^\s()[\],:;|\\]*)`;
const DECLARATION = new RegExp(String.raw`^${NAME}(?:\s*,\s*${NAME})*\s*:`);
const ARROW = new RegExp(ARROWS.join("|"));
/** Such as ====, or === COMMENTS ===. */
const DIVIDER = /^(?:=+\s*$|={3,}(?![=>]))/;
const REMARK = /^(?:#+|%+|\/\/+)/;
const CONDITION = /^(?:if|when|where|provided|<==?|⇐|⟸|\|(?: .*[=>→⇒].*)?)$/;

export function isDeclaration(line: string): boolean {
  return DECLARATION.test(line);
}

export function isRule(line: string): boolean {
  return ARROW.test(line.replace(/\|[^|]*\||;[^]*/g, "")) && !isDeclaration(line);
}

export function parsePlainSystem(source: Source): Problem {
  return new Parser(source).problem();
}

class Parser extends PlainParser {
  private readonly result = emptyProblem();
  private readonly symbols = new Set<string>();
  private blankLines = 0;
  /** Whether all so far is as Wanda writes it: ASCII signs, => in rules, and no comments. */
  private isAfsm = true;
  private remarks: string[] = [];

  problem(): Problem {
    const { result, source } = this;
    while (!this.is("")) {
      const line = source.restOfLine(this.at);
      if (this.startsFreeText(line)) {
        this.freeText();
        break;
      }
      if (isDeclaration(line)) this.declaration();
      else if (REMARK.test(line) && !this.symbols.has(this.text)) this.remark(line);
      else this.rule();
    }
    keepComments(this.result, this.taken(true));
    const applied = this.isAfsm ? this.appliedVariable() : undefined;
    if (applied !== undefined) warnOfPlainMatching(source, applied, "AFSM");
    const plainMatching = applied !== undefined;
    return { ...result, otherTypes: this.types, plainMatching, spelling: PLAIN_SPELLING };
  }

  override next(): string {
    if (/^[λ⟨⇒→⟹⟶]$/.test(this.text)) this.isAfsm = false;
    return super.next();
  }

  /** In AFSM the second blank line ends the rules. Elsewhere it does unless more of them follow. */
  private startsFreeText(line: string): boolean {
    const { symbols, rules } = this.result;
    if (symbols.length === 0) return false;
    const gap = this.source.text.slice(this.previousEnd, this.at);
    const blanks = gap.split("\n").slice(1, -1).filter(isBlank).length;
    this.blankLines += blanks;
    if (DIVIDER.test(line) && !this.symbols.has(this.text)) return true;
    if (blanks === 0 || this.blankLines < 2) return false;
    if (rules.length === 0) return !isDeclaration(line) && !ARROW.test(this.rest());
    if (this.isAfsm && !gap.includes(";")) return true;
    return !isRule(line) && !REMARK.test(line) && !(isDeclaration(line) && ARROW.test(this.rest()));
  }

  private rest(): string {
    return this.source.text.slice(this.at);
  }

  private freeText(): void {
    const { at, source } = this;
    const lines = this.rest().split("\n");
    const lost = lines.findIndex((line) => DIVIDER.test(line.trim()) || isRule(line));
    if (lost >= 0 && !DIVIDER.test(lines[lost]!.trim())) {
      source.warn(
        at,
        "a second blank line starts free text, as in AFSM, so what looks like a rule on line " +
          `${source.lineAt(at) + lost} is not read; remove the blank line, or put ==== in it`,
      );
    }
    keepComments(this.result, [...this.taken(true), ...commentLines(this.rest())]);
  }

  /** A line that starts as comments do in other languages. */
  private remark(line: string): void {
    for (const comment of this.comments(true)) this.remarks.push(comment);
    this.remarks.push(cleanComment(line.replace(REMARK, "")));
    this.seek(this.at + line.length);
  }

  private taken(all: boolean = false): string[] {
    const comments = [...this.remarks, ...this.comments(all)];
    this.remarks = [];
    if (comments.length > 0) this.isAfsm = false;
    return comments;
  }

  private declaration(): void {
    const names = [this.name("a name")];
    while (this.accept(",")) names.push(this.name("a name"));
    if (!this.accept("::")) this.expect(":", "after the name; between bars it may hold any sign");
    if (this.startsLine() && !this.isIndented(names[0]!.at))
      throw this.source.error(this.previousEnd, "expected a type, but the line ends");
    const type = this.type();
    if (!this.startsLine()) this.refuseOtherTypes();
    this.endLine("declaration");
    for (const { name, at } of names) {
      this.symbols.add(name);
      this.result.symbols.push({ name, type, at });
    }
    keepComments(this.result, this.taken());
  }

  protected override sort(dotted: boolean): Type {
    if (/^(?:[$'].|∀|forall$)/.test(this.text)) {
      const reason = `${this.text} makes this type polymorphic; polymorphism is not supported`;
      throw this.source.error(this.at, reason);
    }
    return super.sort(dotted);
  }

  private rule(): void {
    const { at, source } = this;
    if (this.symbols.size === 0)
      throw source.error(at, "a plain system first declares its symbols, as in s : nat -> nat");
    const lhs = this.term(() => this.startsLine() && !this.isIndented(at));
    const arrow = this.text;
    if (!this.acceptArrow()) {
      if (!this.startsLine()) throw this.unexpected("=> between the sides of a rule");
      throw source.error(this.previousEnd, "expected => and a right side, but the line ends");
    }
    if (arrow !== "=>") this.isAfsm = false;
    if (this.at === this.previousEnd && this.text.startsWith("="))
      throw source.error(this.at, "relative rules are not supported");
    if (this.startsLine() && isRule(source.restOfLine(this.at)))
      throw source.error(this.previousEnd, "expected a right side, but the line ends");
    const rhs = this.term(
      () => this.startsCondition() || (this.startsLine() && !this.continues(at)),
    );
    if (this.startsCondition() && (!this.startsLine() || this.continues(at)))
      throw source.error(this.at, "conditional rules are not supported");
    this.endLine("rule");
    this.result.rules.push({ lhs, rhs, at, comments: this.taken() });
  }

  /** An indented line goes on with the rule above it, unless it is an item of its own. */
  private continues(start: number): boolean {
    if (!this.isIndented(start)) return false;
    const line = this.source.restOfLine(this.at);
    const isBelow = this.source.lineAt(this.at) === this.source.lineAt(this.previousEnd) + 1;
    return (
      isBelow && !isRule(line) && !isDeclaration(line) && !REMARK.test(line) && !DIVIDER.test(line)
    );
  }

  private isIndented(start: number): boolean {
    const column = (at: number): number => at - this.source.text.lastIndexOf("\n", at - 1);
    return column(this.at) > column(start);
  }

  private startsCondition(): boolean {
    return CONDITION.test(this.text) && !this.symbols.has(this.text.replace(/^\||\|$/g, ""));
  }

  private endLine(item: string): void {
    if (item === "rule" && !this.accept(",")) this.accept(".");
    if (!this.is("") && !this.startsLine()) throw this.unexpected(`the end of the ${item}`);
  }

  /** Where a left side first applies a free variable other than by F[…]. */
  private appliedVariable(): number | undefined {
    const bound = new Map<string, number>();
    const todo: (Expression | string)[] = this.result.rules.map(({ lhs }) => lhs).reverse();
    for (let s = todo.pop(); s !== undefined; s = todo.pop()) {
      if (typeof s === "string") bound.set(s, bound.get(s)! - 1);
      else if (s.kind === "typed") todo.push(s.term);
      else if (s.kind === "lambda") {
        bound.set(s.variable.name, (bound.get(s.variable.name) ?? 0) + 1);
        todo.push(s.variable.name, s.body);
      } else if (s.kind === "apply") {
        const head = s.head.kind === "apply" && s.head.meta ? s.head.head : s.head;
        const isFree =
          head.kind === "name" && !this.symbols.has(head.name) && !bound.get(head.name);
        if (isFree && !s.meta && s.args.length > 0) return s.at;
        for (const part of [s.head, ...s.args].reverse()) todo.push(part);
      }
    }
    return undefined;
  }
}

function isBlank(line: string): boolean {
  return line.trim() === "";
}
