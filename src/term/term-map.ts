import { equal, type Term } from "./term.js";

/** A map whose keys are terms up to the names of bound variables. */
export class TermMap<T> {
  private readonly buckets = new Map<number, [Term, T][]>();

  get(key: Term): T | undefined {
    return this.buckets.get(key.hash)?.find(([term]) => equal(term, key))?.[1];
  }

  /** Adds the entry unless the key is there, and says whether it did. */
  add(key: Term, value: T): boolean {
    const bucket = this.buckets.get(key.hash);
    if (bucket?.some(([term]) => equal(term, key))) return false;
    if (bucket) bucket.push([key, value]);
    else this.buckets.set(key.hash, [[key, value]]);
    return true;
  }
}
