/** A linear congruential generator: a number below n. */
export const generator = (state) => (n) => {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * n);
};
