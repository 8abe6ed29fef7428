import type { Term } from "./term.js";

interface Entry<T> {
  readonly depth: number;
  readonly value: T;
  readonly next: Entry<T> | undefined;
}

/**
 * Results for subterms, by the number of binders above them. It keeps a traversal of a shared term
 * from unfolding it. Terms under `minSize` are cheaper to visit again than to look up.
 */
export class Memo<T> {
  private entries: Map<Term, Entry<T>> | undefined = undefined;

  constructor(private readonly minSize: number = 48) {}

  get(term: Term, depth: number): T | undefined {
    if (term.size < this.minSize) return undefined;
    let entry = this.entries?.get(term);
    while (entry && entry.depth !== depth) entry = entry.next;
    return entry?.value;
  }

  set(term: Term, depth: number, value: T): T {
    if (term.size >= this.minSize) {
      this.entries ??= new Map();
      this.entries.set(term, { depth, value, next: this.entries.get(term) });
    }
    return value;
  }
}
