import type { Substitution } from "../term/instantiate.js";
import type { Path } from "../term/position.js";

/** C and σ in s →+ C[sσ], where C is the target with a hole. */
export interface LoopInstance {
  readonly hole: Path;
  readonly sigma: Substitution;
}
