import { Type } from "../term/type.js";
import { cleanComment, type Source } from "./source.js";
import { arrowType, emptyProblem } from "./surface.js";
import type { Declaration, Expression, Name, Problem } from "./surface.js";
import { Tokens } from "./tokens.js";

const TOKEN = /\s*(->|[(),.:\\]|(?:[^\s(),.:\\-]|-(?!>))+)?/y;
const PUNCTUATION = ["", "->", "(", ")", ",", ".", ":", "\\"];
/** Parentheses in a comment need not balance: it ends where a block or the file does. */
const COMMENT_END = /\)(?=\s*(?:\(\s*(?:FUN|VAR|RULES|COMMENT)\b|$))/g;

/** The HRS format of the confluence database COPS. */
export function parseCops(source: Source): Problem {
  return new Parser(source, TOKEN).problem();
}

class Parser extends Tokens {
  private readonly result = emptyProblem();
  private readonly types = new Map<string, Type>();
  private readonly declared = new Set<string>();

  problem(): Problem {
    const { result } = this;
    // Rules need the types of their bound variables, which may come later in the file.
    const ruleBlocks: number[] = [];
    while (!this.is("")) {
      this.expect("(", "to open a FUN, VAR, RULES or COMMENT block");
      if (this.accept("FUN")) this.declarations(result.symbols);
      else if (this.accept("VAR")) this.declarations(result.variables);
      else if (this.is("COMMENT")) this.comment();
      else if (this.accept("RULES")) ruleBlocks.push(this.skipBlock());
      else throw this.unexpected("FUN, VAR, RULES or COMMENT");
    }
    for (const { name, type } of result.variables) this.types.set(name, type);
    for (const start of ruleBlocks) this.rules(start);
    return result;
  }

  private comment(): void {
    const start = (COMMENT_END.lastIndex = this.at + "COMMENT".length);
    const end = COMMENT_END.exec(this.source.text)?.index;
    if (end === undefined) throw this.source.error(this.at, "this COMMENT block is never closed");
    for (const line of this.source.text.slice(start, end).trim().split("\n")) {
      if (line.trim() !== "") this.result.comments.push(cleanComment(` ${line.trim()}`));
    }
    this.seek(end + 1);
  }

  /** Passes over a block and says where its content starts. */
  private skipBlock(): number {
    const start = this.at;
    for (let open = 1; open > 0 && !this.is(""); this.next()) {
      if (this.is("(")) open++;
      else if (this.is(")")) open--;
      // A stray parenthesis is reported, at its place, when the rules are read.
      if (
        open > 0 &&
        /^\(\s*(FUN|VAR|COMMENT)\s/.test(this.source.text.slice(this.at, this.at + 12))
      )
        break;
    }
    return start;
  }

  private declarations(into: Declaration[]): void {
    while (!this.accept(")")) {
      const { name, at } = this.name("a name, or ) to close the block");
      if (!this.accept(":")) {
        throw this.unexpected(`: and the type of ${name} (hrscert reads no first-order TRS)`);
      }
      into.push({ name, at, type: this.type() });
      this.declared.add(name);
      this.accept(",");
    }
  }

  private type(): Type {
    const { at } = this;
    const parts: Type[] = [];
    do {
      if (this.accept("(")) {
        parts.push(this.type());
        this.expect(")", "to close the type");
      } else parts.push(Type.sort(this.name("a type").name));
    } while (this.accept("->"));
    return arrowType(this.source, at, parts);
  }

  private rules(start: number): void {
    this.seek(start);
    while (!this.accept(")")) {
      const lhs = this.term();
      this.expect("->", "between the sides of a rule");
      this.result.rules.push({ lhs, rhs: this.term(), at: lhs.at });
      if (!this.is(")")) this.expect(",", "or ) after a rule");
    }
  }

  private name(wanted: string): Name {
    const { at } = this;
    if (PUNCTUATION.includes(this.text)) throw this.unexpected(wanted);
    return { kind: "name", name: this.source.checkName(at, this.next()), at };
  }

  /** Application groups to the left, and s(t, u) is s t u. */
  private term(): Expression {
    const { at } = this;
    const parts: Expression[] = [];
    do {
      if (this.accept("\\")) parts.push(this.lambda());
      else if (this.accept("(")) {
        if (parts.length > 0 && this.accept(")")) continue;
        do parts.push(this.term());
        while (parts.length > 1 && this.accept(","));
        this.expect(")", "to close the term");
      } else parts.push(this.declaredName());
    } while (this.is("(") || this.is("\\") || !PUNCTUATION.includes(this.text));
    const [head, ...args] = parts;
    return args.length === 0 ? head! : { kind: "apply", head: head!, args, at };
  }

  private declaredName(): Name {
    const name = this.name("a term");
    if (this.declared.has(name.name)) return name;
    throw this.source.error(name.at, `${name.name} is declared in neither FUN nor VAR`);
  }

  private lambda(): Expression {
    const { name, at } = this.name("a bound variable");
    const type = this.types.get(name);
    if (!type) throw this.source.error(at, `the bound variable ${name} needs a type in VAR`);
    const body = this.accept(".") ? this.term() : this.lambda();
    return { kind: "lambda", variable: { name, type, at }, body, at };
  }
}
