// The de Bruijn indices that point out of a term, each with the type at which it is used.
// Every term carries this list, so a shared open term is checked anew against each binder.
import { reject, same } from "./rejection.js";
import type { Type } from "./type.js";
import { ALLOCATION, spend } from "./work.js";

/** The least index comes first. `rest` counts from just beyond it, so a binder costs O(1). */
export type Loose = { readonly index: number; readonly type: Type; readonly rest: Loose } | null;

/** The indices of two terms side by side. */
export function union(a: Loose, b: Loose): Loose {
  if (b === null || a === b) return a;
  if (a === null) return b;
  if (a.index > b.index) return union(b, a);
  spend(ALLOCATION);
  const rest = union(a.rest, beyond(b, a.index, a.type));
  return rest === a.rest ? a : { index: a.index, type: a.type, rest };
}

/** The indices as seen from outside binder `index`, which has this type. None may be smaller. */
export function beyond(loose: Loose, index: number, type: Type): Loose {
  if (loose === null) return null;
  const gap = loose.index - index - 1;
  if (gap >= 0) return { index: gap, type: loose.type, rest: loose.rest };
  same("binder-type", type, loose.type);
  return loose.rest;
}

/** Each index has a binder of its type among these, of which the innermost comes last. */
export function checkScope(loose: Loose, binders: readonly Type[]): void {
  for (let index = -1; loose !== null; loose = loose.rest) {
    spend(1);
    index += loose.index + 1;
    same("binder-type", binders.at(-1 - index) ?? reject("dangling-index", { index }), loose.type);
  }
}
