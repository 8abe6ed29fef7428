/** A priority queue for small whole numbers: lowest first, and oldest first among equals. */
export class Agenda<T> {
  private readonly buckets: ({ next: T[]; later: T[] } | undefined)[] = [];
  private lowest = 0;
  private size = 0;

  /** Beyond its capacity, it forgets what would come last. */
  constructor(private readonly capacity: number) {}

  add(priority: number, item: T): void {
    (this.buckets[priority] ??= { next: [], later: [] }).later.push(item);
    this.lowest = Math.min(this.lowest, priority);
    if (++this.size > this.capacity) this.forgetLast();
  }

  take(): T | undefined {
    for (; this.size > 0; this.lowest++) {
      const bucket = this.buckets[this.lowest];
      if (bucket?.next.length === 0) [bucket.next, bucket.later] = [bucket.later.reverse(), []];
      if (!bucket?.next.length) continue;
      this.size--;
      return bucket.next.pop();
    }
    return undefined;
  }

  private forgetLast(): void {
    for (; ; this.buckets.pop()) {
      const bucket = this.buckets.at(-1);
      if ((bucket?.later.pop() ?? bucket?.next.shift()) !== undefined) break;
    }
    this.size--;
  }
}
