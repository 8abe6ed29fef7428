// Rewriting by hand: the steps chosen so far, and those that are open next.
import { certificateText, type CertificateWriter } from "../../certificate/writer.js";
import type { PlainStep, RuleStep } from "../../rewrite/plain-step.js";
import { resultOf } from "../../rewrite/step-set.js";
import { UnsupportedError } from "../../support/errors.js";
import { figure } from "../../support/text.js";
import type { System } from "../../system/system.js";
import { betaSteps } from "../../term/beta.js";
import { Place } from "../../term/position.js";
import type { Term } from "../../term/term.js";
import { Routes, type Move, type Moves, type RuleMove } from "./moves.js";

export type { Move, RuleMove };

/** Finding the redexes visits every node, and sharing lets a few steps make billions. */
const MAX_NODES = 100_000;

export interface Walk {
  readonly system: System;
  /** The semantics that the rules have, and whether Theorem 15 makes them one. */
  readonly routes: "agree" | "may part" | "hrs only";
  /** The given term, made β-normal and, unless the routes may part, η-long. */
  readonly start: Term;
  readonly taken: readonly Move[];
  readonly term: Term;
  /** Missing if the term is too large to search. */
  readonly next?: Moves;
  /** Of every route taken, and of a normal form where the routes agree. It is still to be checked. */
  readonly certificate?: string;
}

/** Each choice is an index into the moves that were open. The walk ends before one that is none. */
export function walk(system: System, given: Term, choices: readonly number[]): Walk {
  const routes = new Routes(system);
  const open = (s: Term): Moves | undefined => (s.size > MAX_NODES ? undefined : routes.from(s));
  const start = routes.start(given);
  let [term, next] = [start, open(start)];
  if (!next) throw new UnsupportedError(`this term has more than ${figure(MAX_NODES)} nodes`);
  const taken: Move[] = [];
  for (const choice of choices) {
    const move: Move | undefined = next?.moves[choice];
    if (!move) break;
    taken.push(move);
    [term, next] = [move.target, open(move.target)];
  }
  const kind = routes.agree ? "agree" : routes.stmrs ? "may part" : "hrs only";
  const certificate = certificateOf(routes, start, taken, routes.agree && next?.moves.length === 0);
  return { system, routes: kind, start, taken, term, next, certificate };
}

function certificateOf(
  routes: Routes,
  start: Term,
  taken: readonly Move[],
  isNormal: boolean,
): string | undefined {
  const moves = taken.filter((move) => move.kind !== "eta");
  if (moves.length === 0 && !isNormal) return undefined;
  return certificateText(routes.engine, { command: "playground" }, "json", (writer) => {
    if (!routes.agree) return moves.forEach((move) => claimRoutes(writer, move));
    if (moves.length === 0) return writer.reducts(start, []);
    writer.derivation(
      start,
      moves.map(({ hrs }) => hrs!),
    );
    if (isNormal) writer.normalForm();
  });
}

/** Without Theorem 15, each route is a claim of its own. */
function claimRoutes(writer: CertificateWriter, { source, stmrs, hrs }: RuleMove): void {
  if (stmrs) writer.unionBetaDerivation(source, withBeta(stmrs));
  if (hrs) writer.derivation(source, [hrs]);
}

function withBeta(step: RuleStep): PlainStep[] {
  const steps: PlainStep[] = [step];
  let before = resultOf(step);
  for (const { position, result } of betaSteps(before)) {
    const place = Place.at(before, position);
    steps.push({ rule: "beta", place, replacement: Place.at(result, position).term });
    before = result;
  }
  return steps;
}
