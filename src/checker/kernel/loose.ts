// The de Bruijn indices that point out of a term, each with the type at which it is used.
// Every term carries this tree, so a shared open term is checked anew against each binder.
// It is a Braun tree: adding an index or passing a binder costs the logarithm of the greatest.
import type { Loose, Type } from "./interface.js";
import { reject, same } from "./rejection.js";
import { ALLOCATION, spend } from "./store.js";

/** Index i of `odd` is index 2i + 1 of the whole, and index i of `even` is 2i + 2. */
function node(zero: Type | null, odd: Loose, even: Loose): Loose {
  const reach = Math.max(zero ? 1 : 0, odd ? 2 * odd.reach : 0, even ? 2 * even.reach + 1 : 0);
  if (reach === 0) return null;
  spend(ALLOCATION / 2);
  return { reach, zero, odd, even };
}

export function single(index: number, type: Type): Loose {
  if (index === 0) return node(type, null, null);
  const half = single(Math.floor((index - 1) / 2), type);
  return index % 2 === 1 ? node(null, half, null) : node(null, null, half);
}

/** The indices of two terms side by side. */
export function union(a: Loose, b: Loose): Loose {
  if (b === null || a === b) return a;
  if (a === null) return b;
  spend(1);
  if (a.zero && b.zero) same("binder-type", a.zero, b.zero);
  const zero = a.zero ?? b.zero;
  const odd = union(a.odd, b.odd);
  const even = union(a.even, b.even);
  if (zero === a.zero && odd === a.odd && even === a.even) return a;
  if (zero === b.zero && odd === b.odd && even === b.even) return b;
  return node(zero, odd, even);
}

/** The indices as seen from outside the innermost binder, which has this type. */
export function outside(loose: Loose, binder: Type): Loose {
  if (loose?.zero) same("binder-type", binder, loose.zero);
  return decrement(loose);
}

function decrement(loose: Loose): Loose {
  return loose && node(loose.odd?.zero ?? null, loose.even, decrement(loose.odd));
}

/** Each index has a binder of its type among these, of which the innermost comes last. */
export function checkScope(loose: Loose, binders: readonly Type[], index = 0, stride = 1): void {
  if (loose === null) return;
  spend(1);
  if (loose.zero) {
    same("binder-type", binders.at(-1 - index) ?? reject("dangling-index", { index }), loose.zero);
  }
  checkScope(loose.odd, binders, index + stride, 2 * stride);
  checkScope(loose.even, binders, index + 2 * stride, 2 * stride);
}
