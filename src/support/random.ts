/** A seeded generator, so that equal input gives equal bytes on every platform. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = scramble(seed) ^ scramble(Math.floor(seed / 2 ** 32) + 1);
  }

  /** A number in [0, 1). */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (scramble(this.state) >>> 0) / 2 ** 32;
  }

  below(n: number): number {
    return Math.floor(this.fraction() * n);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }
}

/** Spreads every bit of a 32-bit integer over all the others. */
export function scramble(n: number): number {
  n = Math.imul(n ^ (n >>> 16), 0x21f0aaad);
  n = Math.imul(n ^ (n >>> 15), 0x735a2d97);
  return n ^ (n >>> 15);
}
