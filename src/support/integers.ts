const PAGE_BITS = 14;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

/**
 * An endless array of 32-bit integers, all 0 at first. It is for millions of them: the garbage
 * collector does not walk it, and growing leaves no old copy behind.
 */
export class Integers {
  private readonly pages: Int32Array[] = [];

  get(i: number): number {
    const page = i >> PAGE_BITS;
    return page < this.pages.length ? this.pages[page]![i & PAGE_MASK]! : 0;
  }

  set(i: number, value: number): void {
    const page = i >> PAGE_BITS;
    while (page >= this.pages.length) this.pages.push(new Int32Array(PAGE_MASK + 1));
    this.pages[page]![i & PAGE_MASK] = value;
  }
}
