// A reader for strict ARI: the grammar of Section 4, with β-redexes. It repairs nothing.
import type * as Json from "../generated/types.js";
import { reject } from "./kernel/rejection.js";

/** A term as written: names are not yet resolved, and free variables have no types. */
export type AriTerm =
  string | { head: AriTerm; args: AriTerm[] } | { variable: Json.Declaration; body: AriTerm };

export interface AriSystem {
  sorts: Set<string>;
  functions: Map<string, Json.Type>;
  rules: { lhs: AriTerm; rhs: AriTerm }[];
}

const RESERVED = /^(format|fun|sort|rule|theory|define-fun|prule|lambda)$/;
const PLAIN = /^(?!\d)[\w~!@$%^&*\-+=<>.?/]+$/;

/** U+FFFD stands for bytes that could not be decoded, and would make different names equal. */
const QUOTED = /^\|[^\uFFFD\u2028\u2029\p{Cc}\p{Bidi_Control}]+\|$/u;

/** Whether a name can be written without bars. */
export const isPlain = (name: string): boolean => PLAIN.test(name) && !RESERVED.test(name);

export function readAri(text: string): AriSystem {
  return new Reader(text.replace(/^\uFEFF/, "")).system();
}

class Reader {
  /** White space, a comment, a bracket, a quoted name or a word. U+0000 ends a comment, to fail. */
  private readonly pattern = /([ \t\r\n]+|;[^\r\n\0]*)|[()]|\|[^|]*\|?|[^ \t\r\n;()|]+/y;
  /** The next token, which is empty at the end, and where it starts. */
  private token = "";
  private start = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  system(): AriSystem {
    const system: AriSystem = { sorts: new Set(), functions: new Map(), rules: [] };
    for (const token of ["(", "format", "higher-order", ")"]) this.expect(token);
    while (this.token !== "") {
      this.expect("(");
      if (this.accept("rule")) system.rules.push({ lhs: this.term(), rhs: this.term() });
      // A later declaration would turn a variable into a symbol.
      else if (system.rules.length > 0) this.fail("rule");
      else if (this.accept("sort")) system.sorts.add(this.name(system.sorts));
      else if (this.accept("fun")) system.functions.set(this.name(system.functions), this.type());
      else this.fail("sort, fun or rule");
      this.expect(")");
    }
    return system;
  }

  private type(): Json.Type {
    if (!this.accept("(")) return this.name();
    this.expect("->");
    const types = [this.type(), this.type()];
    while (this.token !== ")") types.push(this.type());
    if (typeof types.at(-1) !== "string") this.fail("a sort at the end of the arrow type");
    this.advance();
    return types;
  }

  private term(): AriTerm {
    if (!this.accept("(")) return this.name();
    if (this.token === "lambda") return this.abstraction();
    const head = this.accept("(") ? this.abstraction() : this.name();
    const args = [this.term()];
    while (!this.accept(")")) args.push(this.term());
    return { head, args };
  }

  private abstraction(): AriTerm {
    const variables: Json.Declaration[] = [];
    this.expect("lambda");
    this.expect("(");
    do {
      this.expect("(");
      variables.push({ name: this.name(), type: this.type() });
      this.expect(")");
    } while (!this.accept(")"));
    const body = this.term();
    this.expect(")");
    return variables.reduceRight<AriTerm>((body, variable) => ({ variable, body }), body);
  }

  private name(declared?: { has(name: string): boolean }): string {
    const quoted = QUOTED.test(this.token);
    if (!quoted && !isPlain(this.token)) this.fail("a name, plain or between bars");
    const name = quoted ? this.token.slice(1, -1) : this.token;
    if (declared?.has(name)) this.fail("a name that is not yet declared");
    this.advance();
    return name;
  }

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token);
  }

  private advance(): void {
    let match;
    do {
      this.start = this.pattern.lastIndex;
      match = this.pattern.exec(this.text);
    } while (match?.[1]);
    this.token = match?.[0] ?? "";
  }

  private fail(expected: string): never {
    const line = this.text.slice(0, this.start).split(/\r\n?|\n/).length;
    reject("system-syntax", { line, expected, found: this.token || "the end of the file" });
  }
}
