import type { Engine } from "../../rewrite/engine.js";
import { Budget } from "../../support/budget.js";
import { unlessUnsupported } from "../../support/errors.js";
import { longNormal } from "../../term/eta.js";
import type { Term } from "../../term/term.js";
import { followedUp, type Search } from "../effort.js";
import { proposals } from "./propose.js";
import { replay, type Loop } from "./replay.js";

const REPLAY_WORK = 20_000;

/** Loops s →+ C[sσ↕] of the HRS: any, or those that instances of `start` lead to. */
export function hrsLoops(engine: Engine, start?: Term): Search<Loop> {
  return followedUp(proposals(engine.hrs.rules, start && longNormal(start)), function* (proposal) {
    const budget = new Budget(REPLAY_WORK);
    const tried = unlessUnsupported(() => ({ loop: replay(engine, proposal, budget) }));
    if (tried?.loop) yield tried.loop;
    // A replay that ran into a limit took far longer than its size tells.
    const extra = !tried || budget.isOverdrawn ? REPLAY_WORK : 0;
    yield proposal.source.size * proposal.redexes.length + extra;
  });
}
