/**
 * Numbers tuples of integers, from 0, so that equal ones have one number. It holds millions in flat
 * arrays, which the garbage collector never has to walk.
 */
export class Tuples {
  size = 0;
  /** For each tuple in turn: its number, its length and its items. */
  private cells = new Int32Array(256);
  private used = 1;
  /** An open-addressed table of (hash, index in `cells`). Index 0 marks a free slot. */
  private table = new Int32Array(256);

  /** The number of the first `length` items. It is the old `size` if they are new. */
  numberOf(items: readonly number[], length: number, hash: number): number {
    const { table, cells } = this;
    const mask = table.length - 1;
    let slot = (hash * 2) & mask;
    for (let at; (at = table[slot + 1]!) !== 0; slot = (slot + 2) & mask) {
      if (table[slot] !== hash || cells[at + 1] !== length) continue;
      let i = 0;
      while (i < length && cells[at + 2 + i] === items[i]) i++;
      if (i === length) return cells[at]!;
    }
    table[slot] = hash;
    table[slot + 1] = this.store(items, length);
    if (++this.size * 8 > table.length * 3) this.rehash();
    return this.size - 1;
  }

  private store(items: readonly number[], length: number): number {
    const at = this.used;
    this.used += 2 + length;
    if (this.used > this.cells.length) {
      const old = this.cells;
      this.cells = new Int32Array(this.used * 2);
      this.cells.set(old);
    }
    const { cells } = this;
    cells[at] = this.size;
    cells[at + 1] = length;
    for (let i = 0; i < length; i++) cells[at + 2 + i] = items[i]!;
    return at;
  }

  private rehash(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(old.length * 2));
    const mask = table.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from]! * 2) & mask;
      while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
      table[slot] = old[from]!;
      table[slot + 1] = old[from + 1]!;
    }
  }
}
