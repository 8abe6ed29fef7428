// The fragment of TPTP's THF that hrsterm and hrstk read: typings and quantified equations.
import { InputError } from "../support/errors.js";
import { freshName } from "../support/text.js";
import { Type } from "../term/type.js";
import { attempt, type Source } from "./source.js";
import { PLAIN_SPELLING } from "./spelling.js";
import { arrowType, emptyProblem, keepComments, lambdas, spine } from "./surface.js";
import type { Declaration, Expression, Name, Problem } from "./surface.js";
import { Tokens } from "./tokens.js";

/** The rest of THF, by the token that gives it away. */
const UNSUPPORTED = new Map(
  Object.entries({
    "a condition": ["=>", "<="],
    "a logical connective": ["&", "|", "~", "<=>", "<~>", "~|", "~&", "-->"],
    "an inequation": ["!="],
    "an existential quantifier": ["?", "??"],
    "a quantifier inside a term": ["!", "!!"],
    "an equation inside a term": ["=", "@="],
    polymorphism: ["!>", "?*", "$tType"],
    "choice or description": ["@+", "@-", "@@+", "@@-"],
    "a product type": ["*"],
    "a sum type": ["+"],
    "a subtype": ["<<"],
    "a definition": [":=", "=="],
    "a tuple": ["["],
    "a non-classical connective": ["{"],
    "the type of formulas": ["$o", "$oType"],
    "a truth value": ["$true", "$false"],
    arithmetic: ["$int", "$rat", "$real"],
  }).flatMap(([feature, tokens]) => tokens.map((token) => [token, feature] as const)),
);

const QUOTED = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;
const SIGN = String.raw`<=>|<~>|-->|@@?[+-]|@=|[=!]>|[<!:=]=|~[|&]|!!|\?[?*]|<<`;
const COMMENT = String.raw`%([^\n]*)|/\*([^]*?)\*/`;
const TOKEN = new RegExp(
  String.raw`\s*(?:(?!%|/\*)(${QUOTED}|\$*[\p{L}\p{M}\p{N}_]+|${SIGN}|\S)|${COMMENT})?`,
  "uy",
);
const INDIVIDUALS = ["$i", "$iType"];

export function parseThf(source: Source): Problem {
  return new Parser(source, TOKEN).problem();
}

/** An equation, or a term that may yet turn out to be the left side of one. */
interface Formula {
  readonly lhs: Expression;
  readonly rhs?: Expression;
}

class Parser extends Tokens {
  private readonly result = { ...emptyProblem(), sorts: [] as Name[] };
  /** The variables in scope, by the names that they have in the file. */
  private scope: string[] = [];
  private readonly renamed = new Map<string, string>();
  /** The symbols that formulas use, which may be declared further down. */
  private readonly used = new Map<string, number>();

  problem(): Problem {
    const { result, source } = this;
    while (!this.is("")) this.item();
    if (this.at < source.text.length) throw source.error(this.at, "this comment is never closed");
    keepComments(this.result, this.comments(true));
    for (const { name } of result.symbols) this.used.delete(name);
    for (const [name, at] of this.used)
      throw source.error(at, `the symbol ${name} is not declared by thf(…, type, ${name}: …)`);
    return { ...result, spelling: PLAIN_SPELLING };
  }

  override unexpected(wanted: string): InputError {
    const { text } = this;
    const feature =
      UNSUPPORTED.get(text) ??
      (text.startsWith("$") ? "a built-in name" : undefined) ??
      (text.startsWith('"') ? "a distinct object" : undefined);
    return feature ? this.refusal(`${text}, ${feature},`) : super.unexpected(wanted);
  }

  private refusal(what: string, at: number = this.at): InputError {
    const fragment = "of THF, hrscert reads simple types and equations ! [X: a] : (l = r)";
    return this.source.error(at, `${what} is not supported: ${fragment}`);
  }

  private item(): void {
    const { at, result } = this;
    if (/^(tff|tcf|fof|cnf|tpi|include)$/.test(this.text)) throw this.refusal(`${this.text}(…)`);
    this.expect("thf", "to start a formula");
    this.expect("(", "after thf");
    this.name("the name of the formula");
    this.expect(",", "after the name of the formula");
    const role = this.name("a role, such as type or axiom");
    if (!["type", "axiom", "conjecture"].includes(role.name))
      throw this.refusal(`the role ${role.name}`, role.at);
    this.expect(",", "after the role");
    const rule = role.name === "axiom" ? this.equation() : undefined;
    if (role.name === "type") this.typing();
    if (role.name === "conjecture") this.conjecture(at);
    // What follows a comma says where the formula comes from.
    if (this.is(",")) this.skip();
    this.expect(")", `to close the thf of line ${this.source.lineAt(at)}`);
    if (!this.is("."))
      throw this.source.error(this.previousEnd, "expected . at the end of the formula");
    this.next();
    if (rule) result.rules.push({ ...rule, at, comments: this.comments() });
    else keepComments(this.result, this.comments());
  }

  /** Goes to the parenthesis that closes the formula. */
  private skip(): void {
    for (let open = 0; !this.is("") && (open > 0 || !this.is(")")); this.next()) {
      if (this.is("(")) open++;
      else if (this.is(")")) open--;
    }
  }

  /** It is no rule, so one that cannot be read need not keep the rules from being read. */
  private conjecture(at: number): void {
    const { variables, samples } = this.result;
    const [start, declared] = [this.at, variables.length];
    const sample = attempt(this.source, () => {
      const equation = this.equation();
      if (!this.is(")") && !this.is(",")) throw this.unexpected(") after the conjecture");
      return equation;
    });
    if (!(sample instanceof InputError)) return void samples.push({ ...sample, at });
    this.source.warn(at, `this conjecture is passed over, since ${sample.reason}`);
    variables.length = declared;
    for (const [name, first] of this.used) if (first >= start) this.used.delete(name);
    this.seek(start);
    this.skip();
  }

  private typing(): void {
    if (this.accept("(")) {
      this.typing();
      return this.expect(")", "after the type");
    }
    const { name, at } = this.name("the name of a symbol or a sort");
    this.expect(":", `and the type of ${name}`);
    const kind = this.at;
    if (!this.acceptKind()) this.result.symbols.push({ name, at, type: this.type() });
    else if (this.is(">")) throw this.refusal("a type constructor, which is polymorphism,", kind);
    else this.result.sorts.push({ kind: "name", name, at });
  }

  private acceptKind(): boolean {
    if (!/^\(\s*\$tType\s*\)/.test(this.source.text.slice(this.at, this.at + 40)))
      return this.accept("$tType");
    return this.accept("(") && this.accept("$tType") && this.accept(")");
  }

  private type(): Type {
    const { at } = this;
    const parts: Type[] = [];
    do {
      if (this.accept("(")) {
        parts.push(this.type());
        this.expect(")", "to close the type");
      } else parts.push(this.sort());
      if (this.is("@")) throw this.refusal("a type constructor, which is polymorphism,");
    } while (this.accept(">"));
    return arrowType(this.source, at, parts);
  }

  private sort(): Type {
    const { at, result } = this;
    if (!INDIVIDUALS.some((name) => this.accept(name))) return Type.sort(this.name("a type").name);
    if (!result.sorts.some(({ name }) => name === "$i"))
      result.sorts.push({ kind: "name", name: "$i", at });
    return Type.sort("$i");
  }

  private equation(): Required<Formula> {
    const { at } = this;
    this.scope = [];
    const { lhs, rhs } = this.formula();
    if (rhs) return { lhs, rhs };
    if (this.is(")")) throw this.refusal("a formula that is no equation", at);
    throw this.unexpected("= between the sides of a rule");
  }

  /** A parenthesis may open the equation or its left side; what is in it tells which. */
  private formula(): Formula {
    if (this.accept("!")) {
      for (const variable of this.variables()) this.result.variables.push(variable);
      return this.formula();
    }
    let first: Expression | undefined;
    if (this.accept("(")) {
      const inner = this.formula();
      this.expect(")", "to close the parenthesis");
      if (inner.rhs) return inner;
      first = inner.lhs;
    }
    const lhs = this.term(first);
    return this.accept("=") ? { lhs, rhs: this.term() } : { lhs };
  }

  /** Reads [X: a, Y: b] : and brings the variables into scope. */
  private variables(): Declaration[] {
    const variables: Declaration[] = [];
    this.expect("[", "to open the variables");
    do {
      const { name, at } = this.name("a variable");
      this.scope.push(name);
      this.expect(":", `and the type of ${name}`);
      variables.push({ name: this.variableName(name), type: this.type(), at });
    } while (this.accept(","));
    this.expect("]", "to close the variables");
    this.expect(":", "after the variables");
    return variables;
  }

  /** The symbol 'X' is not the variable X, and ARI needs different names for them. */
  private variableName(name: string): string {
    const { text } = this.source;
    if (!this.renamed.has(name)) {
      const taken = (other: string): boolean => text.includes(other);
      this.renamed.set(name, taken(`'${name}'`) ? freshName(`${name}_var`, taken) : name);
    }
    return this.renamed.get(name)!;
  }

  private term(first: Expression = this.operand()): Expression {
    const parts = [first];
    while (this.accept("@")) parts.push(this.operand());
    return spine(parts, first.at);
  }

  /** As hrsterm reads it, the body of an abstraction reaches as far as it can. */
  private operand(): Expression {
    const { at, text } = this;
    if (this.accept("(")) {
      const term = this.term();
      this.expect(")", "to close the term");
      return term;
    }
    if (this.accept("^")) {
      const outer = this.scope.length;
      const term = lambdas(this.variables(), this.term(), at);
      this.scope.length = outer;
      return term;
    }
    const name = this.name("a term");
    if (this.scope.includes(text)) return { ...name, name: this.variableName(text) };
    if (/^[A-Z]/.test(text) && !this.result.symbols.some((symbol) => symbol.name === text))
      throw this.source.error(at, `the variable ${text} is not bound by ! or ^`);
    if (!this.used.has(name.name)) this.used.set(name.name, at);
    return name;
  }

  private name(wanted: string): Name {
    const { at, text } = this;
    if (!/^(?:[\p{L}\p{N}_]|'.+)/u.test(text)) throw this.unexpected(wanted);
    this.next();
    const name = text.startsWith("'") ? text.slice(1, -1).replace(/\\(.)/g, "$1") : text;
    return { kind: "name", name: this.source.checkName(at, name), at };
  }
}
