import { InputError } from "../support/errors.js";
import { Type } from "../term/type.js";
import { cleanComment, type Source } from "./source.js";
import { arrowType, emptyProblem, MAX_TYPE_SIZE } from "./surface.js";
import type { Declaration, Equation, Expression, Name, Problem } from "./surface.js";
import { Tokens } from "./tokens.js";

const TOKEN = /\s*(\|[^|\n]*\||;.*|[()|]|[^\s();|]+)?/y;
const KEYWORDS = ["rule", "fun", "sort"];

export function parseAri(source: Source): Problem {
  return generously(source, (parser) => parser.problem());
}

/** Terms one after another. */
export function parseAriTerms(source: Source): Expression[] {
  return generously(source, (parser) => parser.terms());
}

/** Many TPDB files close no lambda. A lambda has one body, so the repair is unique. */
function generously<T>(source: Source, parse: (parser: Parser) => T): T {
  const attempt = (parser: Parser): T | InputError => {
    try {
      return parse(parser);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const [strict, damaged] = [new Parser(source, true), new Parser(source, false)];
  const first = attempt(strict);
  if (!(first instanceof InputError)) return first;
  const second = attempt(damaged);
  // The reading that got further knows better what is wrong.
  if (second instanceof InputError) throw damaged.at > strict.at ? second : first;
  source.warn(
    damaged.firstLambda,
    "no lambda here has its closing parenthesis; each is read as ending after its body",
  );
  return second;
}

class Parser extends Tokens {
  firstLambda = -1;
  private pending: { text: string; at: number }[] | undefined;

  constructor(
    source: Source,
    private readonly lambdasClose: boolean,
  ) {
    super(source, TOKEN);
  }

  /** Comments are set aside, so that the grammar need not mention them. */
  override seek(offset: number): void {
    super.seek(offset);
    while (this.text.startsWith(";")) {
      (this.pending ??= []).push({ text: cleanComment(this.text.slice(1)), at: this.at });
      super.seek(this.at + this.text.length);
    }
    this.previousEnd = offset;
  }

  /** Takes the comments up to the end of the line on which the last item ended. */
  private comments(): string[] {
    const line = this.source.lineAt(this.previousEnd);
    const pending = this.pending ?? [];
    const later = pending.findIndex(({ at }) => this.source.lineAt(at) > line);
    return pending.splice(0, later < 0 ? pending.length : later).map(({ text }) => text);
  }

  problem(): Problem {
    const problem = { ...emptyProblem(), sorts: [] };
    this.format();
    problem.comments.push(...this.comments());
    while (!this.is("")) this.item(problem);
    for (const { text } of this.pending ?? []) problem.comments.push(text);
    return problem;
  }

  terms(): Expression[] {
    const terms: Expression[] = [];
    while (!this.is("")) terms.push(this.term());
    return terms;
  }

  private format(): void {
    if (!this.accept("(") || !this.accept("format")) {
      throw this.unexpected("an ARI file's (format higher-order), a COPS HRS or TPDB XML");
    }
    const { name, at } = this.name("the name of a format");
    if (name !== "higher-order" && name !== "HRS") {
      const kind = /TRS$/.test(name) ? "a first-order ARI file" : "an unknown kind of ARI file";
      throw this.source.error(
        at,
        `this is ${kind} (format ${name}); hrscert reads (format higher-order)`,
      );
    }
    this.expect(")", "after the format");
  }

  private item(problem: Problem & { sorts: Name[] }): void {
    const { at } = this;
    this.expect("(", "to open a sort, fun or rule");
    const keyword = this.text;
    let rule: Equation | undefined;
    if (this.accept("sort")) problem.sorts.push(this.name("the name of a sort"));
    else if (this.accept("fun")) problem.symbols.push(this.declaration());
    else if (this.accept("var")) problem.variables.push(this.declaration());
    else if (this.accept("rule")) rule = { lhs: this.term(), rhs: this.term(), at };
    else if (this.accept("conjecture") || this.accept("axiom")) {
      problem.samples.push({ lhs: this.term(), rhs: this.term(), at });
    } else throw this.unexpected("sort, fun or rule");
    this.expect(")", `to close the ${keyword} of line ${this.source.lineAt(at)}`);
    if (rule) problem.rules.push({ ...rule, comments: this.comments() });
    else problem.comments.push(...this.comments());
  }

  private name(wanted: string): Name {
    const { at, text } = this;
    if (this.is("|"))
      throw this.source.error(at, "this | opens a name that does not end on its line");
    if (["", "(", ")"].includes(text)) throw this.unexpected(wanted);
    this.next();
    const name = this.source.checkName(at, text.startsWith("|") ? text.slice(1, -1) : text);
    return { kind: "name", name, at };
  }

  private declaration(): Declaration {
    const { name } = this.name("a name");
    return { name, at: this.at, type: this.type() };
  }

  private type(): Type {
    const { at } = this;
    if (!this.accept("(")) return Type.sort(this.name("a type").name);
    this.expect("->", "to start a function type");
    const parts = [this.type()];
    while (!this.accept(")")) parts.push(this.type());
    return arrowType(this.source, at, parts);
  }

  /** Keeps its own stack: the collector scans a deep call stack again and again. */
  private term(): Expression {
    const open: Open[] = [];
    for (;;) {
      const top = open.at(-1);
      let done: Expression;
      if (top?.variables && top.parts.length === 1) done = this.lambda(open.pop()!);
      else if (top && top.parts.length > 0 && this.accept(")")) done = application(open.pop()!);
      else if (top && top.parts.length > MAX_TYPE_SIZE)
        throw this.source.overLimit(
          top.at,
          `an application has more than ${MAX_TYPE_SIZE} arguments`,
        );
      else if (top && this.is("")) throw this.source.error(top.at, "this ( is never closed");
      else if (this.is("(")) {
        open.push(this.opening());
        continue;
      } else done = this.name("a term");
      if (open.length === 0) return done;
      open.at(-1)!.parts.push(done);
    }
  }

  private opening(): Open {
    const { at } = this;
    this.next();
    if (this.accept("lambda")) {
      if (this.firstLambda < 0) this.firstLambda = at;
      return { at, parts: [], variables: this.variables() };
    }
    // A line that opens with "(rule" is the next item, even if a symbol has that name.
    if (KEYWORDS.includes(this.text) && this.source.text[at - 1] === "\n") {
      throw this.source.error(at, `a ) is missing before this ${this.text}`);
    }
    return { at, parts: [], variables: undefined };
  }

  private variables(): Declaration[] {
    this.expect("(", "to open the variables of a lambda");
    const variables: Declaration[] = [];
    do {
      this.expect("(", "to open a variable with its type, as in (lambda ((x nat)) x)");
      variables.push(this.declaration());
      this.expect(")", "after the type of a variable");
    } while (!this.accept(")"));
    return variables;
  }

  private lambda({ at, parts, variables }: Open): Expression {
    if (this.lambdasClose) this.expect(")", "after the one body of a lambda");
    return variables!.reduceRight(
      (body, variable) => ({ kind: "lambda", variable, body, at }),
      parts[0]!,
    );
  }
}

/** A term whose opening parenthesis has been read. A lambda has variables. */
interface Open {
  readonly at: number;
  readonly parts: Expression[];
  readonly variables: Declaration[] | undefined;
}

function application({ at, parts }: Open): Expression {
  return parts.length === 1
    ? parts[0]!
    : { kind: "apply", head: parts[0]!, args: parts.slice(1), at };
}
