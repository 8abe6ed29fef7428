import type { Engine } from "../../rewrite/engine.js";
import { unlessUnsupported } from "../../support/errors.js";
import { longNormal } from "../../term/eta.js";
import type { Term } from "../../term/term.js";
import { followedUp, type Search } from "../effort.js";
import { proposals } from "./propose.js";
import { replay, type Loop } from "./replay.js";

/** Loops s →+ C[sσ↕] of the HRS: any, or those that instances of `start` lead to. */
export function hrsLoops(engine: Engine, start?: Term): Search<Loop> {
  return followedUp(proposals(engine.hrs.rules, start && longNormal(start)), function* (proposal) {
    const loop = unlessUnsupported(() => replay(engine, proposal));
    if (loop) yield loop;
    yield proposal.source.size * proposal.redexes.length;
  });
}
