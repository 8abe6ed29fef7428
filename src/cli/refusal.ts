import { errorOf, type Refusal } from "../certificate/accepted.js";
import { Exit } from "./exit.js";
import { report } from "./failure.js";

/** Tells of a refusal that comes with a result, just as of one that ends a job. Gives its code. */
export function reportRefusal(refusal: Refusal | undefined, file?: string): Exit {
  if (!refusal) return Exit.done;
  const message = file === undefined ? refusal.message : `${file}: ${refusal.message}`;
  return report(errorOf({ ...refusal, message }));
}
