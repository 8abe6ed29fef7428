import { scramble } from "../support/random.js";

/** Tuples with one greatest item are spread over so many buckets. */
const SPREAD = 2 ** 13;

/**
 * Numbers tuples of integers, from 0, so that equal ones have one number. It holds millions in flat
 * arrays, which the garbage collector never has to walk. Items are mostly the numbers of recent
 * tuples, so a bucket near the greatest item is in the processor's cache, and none is ever moved.
 */
export class Tuples {
  size = 0;
  /** For each tuple in turn: the one before it in its bucket, its number, its length, its items. */
  private cells: Int32Array = new Int32Array(0);
  private used = 1;
  /** Where in `cells` the last tuple of each bucket starts; 0 if there is none. */
  private buckets: Int32Array = new Int32Array(0);

  /** The number of the first `length` items. It is the old `size` if they are new. */
  numberOf(items: readonly number[], length: number): number {
    const bucket = bucketOf(items, length);
    const buckets = (this.buckets = withRoom(this.buckets, bucket + 1));
    const cells = (this.cells = withRoom(this.cells, this.used + 3 + length));
    for (let at = buckets[bucket]!; at !== 0; at = cells[at]!) {
      if (cells[at + 2] !== length) continue;
      let i = 0;
      while (i < length && cells[at + 3 + i] === items[i]) i++;
      if (i === length) return cells[at + 1]!;
    }
    const at = this.used;
    cells[at] = buckets[bucket]!;
    cells[at + 1] = this.size;
    cells[at + 2] = length;
    for (let i = 0; i < length; i++) cells[at + 3 + i] = items[i]!;
    buckets[bucket] = at;
    this.used += 3 + length;
    return this.size++;
  }
}

function bucketOf(items: readonly number[], length: number): number {
  let greatest = 0;
  let hash = 0;
  for (let i = 0; i < length; i++) {
    greatest = Math.max(greatest, items[i]!);
    hash = scramble(hash + items[i]!);
  }
  return greatest + (hash & (SPREAD - 1));
}

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  // Pages that are never touched cost nothing, while each outgrown copy stays until it is collected.
  const larger = new Int32Array(4 * length);
  larger.set(array);
  return larger;
}
