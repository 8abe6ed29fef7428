/** The last of `length` ascending values that is at most `bound`, by its index; 0 if there is none. */
export function lastUpTo(bound: number, length: number, valueAt: (i: number) => number): number {
  let [low, high] = [0, length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= bound) low = middle;
    else high = middle - 1;
  }
  return low;
}
