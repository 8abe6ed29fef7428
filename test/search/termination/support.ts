import { certificateText } from "../../../src/certificate/writer.js";
import { check } from "../../../src/checker/index.js";
import { nextFinding } from "../../../src/search/effort.js";
import { terminationProofs } from "../../../src/search/termination/search.js";
import { Budget } from "../../../src/support/budget.js";

/** The last finding of the search, before any check: a `proof` or an `obstacle`. */
export function attempt(system, semantics, maxWork = 3_000_000) {
  const [search, budget] = [terminationProofs(system, semantics), new Budget(maxWork)];
  let last = {};
  for (let next; (next = nextFinding(search, budget));) last = next;
  return last;
}

export const certificateOf = (system, proof) =>
  certificateText({ system }, { command: "prove" }, "json", (to) => to.termination(proof));

export const verdictOn = (system, proof, semantics) =>
  check(certificateOf(system, proof), { answer: "YES", semantics });
