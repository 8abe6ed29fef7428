import type { InputError } from "../support/errors.js";
import { cleanComment, commentLines, type Source } from "./source.js";

/** A cursor over the tokens of a source, for readers that descend recursively. */
export class Tokens {
  /** The current token; empty at the end of the input. */
  text = "";
  /** Where it starts. */
  at = 0;
  /** Where the one before it ended. */
  previousEnd = 0;
  /** Comments are set aside, so that the grammars need not mention them. */
  private readonly pending: { text: string; at: number }[] = [];

  /**
   * `pattern` is sticky, and skips blanks. Unless the input has ended, it captures a token in its
   * first group, or the text of a comment in a later one.
   */
  constructor(
    readonly source: Source,
    private readonly pattern: RegExp,
    start: number = 0,
  ) {
    this.seek(start);
  }

  seek(offset: number): void {
    this.previousEnd = this.pattern.lastIndex = offset;
    for (;;) {
      const match = this.pattern.exec(this.source.text)!;
      const comment = match[2] ?? match[3];
      this.text = match[1] ?? "";
      this.at = this.pattern.lastIndex - this.text.length;
      if (comment === undefined) return;
      const lines = comment.includes("\n") ? commentLines(comment) : [cleanComment(comment)];
      for (const text of lines) this.pending.push({ text, at: this.at });
    }
  }

  /** Goes back, and forgets the comments that it will meet again. */
  rewind(offset: number): void {
    while ((this.pending.at(-1)?.at ?? -1) > offset) this.pending.pop();
    this.seek(offset);
  }

  /** Takes the comments up to the end of the line on which the last token ended, or all. */
  comments(all: boolean = false): string[] {
    const { pending, source } = this;
    const line = source.lineAt(this.previousEnd);
    const later = all ? -1 : pending.findIndex(({ at }) => source.lineAt(at) > line);
    return pending.splice(0, later < 0 ? pending.length : later).map(({ text }) => text);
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
