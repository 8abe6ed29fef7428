import type { InputError } from "../support/errors.js";
import type { Source } from "./source.js";

/** A cursor over the tokens of a source, for readers that descend recursively. */
export class Tokens {
  /** The current token; empty at the end of the input. */
  text = "";
  /** Where it starts. */
  at = 0;
  /** Where the one before it ended. */
  previousEnd = 0;

  /** `pattern` is sticky. It skips blanks, and captures the token unless the input has ended. */
  constructor(
    readonly source: Source,
    private readonly pattern: RegExp,
  ) {
    this.seek(0);
  }

  seek(offset: number): void {
    this.previousEnd = this.pattern.lastIndex = offset;
    this.text = this.pattern.exec(this.source.text)![1] ?? "";
    this.at = this.pattern.lastIndex - this.text.length;
  }

  next(): string {
    const { text, at } = this;
    this.seek(at + text.length);
    return text;
  }

  is(text: string): boolean {
    return this.text === text;
  }

  accept(text: string): boolean {
    if (!this.is(text)) return false;
    this.next();
    return true;
  }

  expect(text: string, purpose: string): void {
    if (!this.accept(text)) throw this.unexpected(`${text} ${purpose}`);
  }

  unexpected(wanted: string): InputError {
    if (this.is(""))
      return this.source.error(this.previousEnd, `expected ${wanted}, but the input ends`);
    const found = this.text.length > 40 ? `${this.text.slice(0, 40)}…` : this.text;
    return this.source.error(this.at, `expected ${wanted}, but found ${found}`);
  }
}
