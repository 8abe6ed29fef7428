import type { StoredCertificate, StoredDerivation, StoredStep } from "../../certificate/decode.js";
import { stepAt, type Engine, type Step } from "../../rewrite/engine.js";
import { DIRECTIONS, type Square } from "../../rewrite/square.js";
import type { Direction } from "../../generated/types.js";
import { Cursor, type Move } from "../../rewrite/cursor.js";
import { StepSet } from "../../rewrite/step-set.js";
import type { Rule } from "../../system/system.js";
import { instantiate } from "../../term/instantiate.js";
import { Place } from "../../term/position.js";
import { TermMap } from "../../term/term-map.js";
import { equal, freeVariables, type Term } from "../../term/term.js";
import { offered, reductsPlanOf } from "./rederive.js";

/** How today's certificate differs from a stored one, given that both are valid. */
export type Difference = RuleDifference | StepDifference;

/** The transformation makes another rule. */
export interface RuleDifference {
  readonly kind: "different";
  readonly rule: number;
  readonly stored: Rule;
  readonly today: Rule;
}

export interface StepDifference {
  readonly kind: "different" | "appeared" | "vanished";
  readonly claim?: number;
  /** In a derivation, the number of the step. In a set of reducts, `direction` stands for it. */
  readonly step?: number;
  readonly direction?: Direction;
  readonly source: Term;
  readonly stored?: Step;
  readonly today?: Step;
}

/** The first difference, up to the names of variables. */
export function firstDifference(
  stored: StoredCertificate,
  today: StoredCertificate,
  engine: Engine,
): Difference | undefined {
  const rules = stored.system.rules.findIndex((rule, i) => !sameRule(rule, today.system.rules[i]!));
  if (rules >= 0) {
    const [before, after] = [stored.system.rules[rules]!, today.system.rules[rules]!];
    return { kind: "different", rule: rules + 1, stored: before, today: after };
  }
  if (reductsPlanOf(stored.origin)) return compareSets(stored, today, engine);
  for (const [i, before] of stored.derivations.entries()) {
    const after = today.derivations[i];
    const difference = compareRuns(
      before,
      after && equal(after.source, before.source) ? after : undefined,
      engine,
    );
    if (difference) return difference;
  }
  return undefined;
}

function sameRule(a: Rule, b: Rule): boolean {
  const [xs, ys] = [freeVariables(a.lhs), freeVariables(b.lhs)];
  if (xs.length !== ys.length || xs.some((x, i) => x.type !== ys[i]!.type)) return false;
  const renaming = new Map(xs.map((x, i) => [x, ys[i]!.term]));
  return equal(instantiate(a.lhs, renaming), b.lhs) && equal(instantiate(a.rhs, renaming), b.rhs);
}

function sameMove(a: Move, b: Move): boolean {
  return (
    a.up === b.up && a.down.length === b.down.length && a.down.every((i, k) => i === b.down[k])
  );
}

function sameSquare(a: Square, b: Square): boolean {
  return (
    a.rule.number === b.rule.number &&
    a.theta.every((body, x) => equal(body, b.theta[x]!)) &&
    equal(a.contractum, b.contractum) &&
    equal(a.reduct, b.reduct) &&
    a.beta.length === b.beta.length &&
    a.beta.every(({ result }, i) => equal(result, b.beta[i]!.result))
  );
}

function compareRuns(
  stored: StoredDerivation,
  today: StoredDerivation | undefined,
  engine: Engine,
): Difference | undefined {
  const cursor = new Cursor(stored.source);
  const stepOf = (run: StoredDerivation | undefined, i: number): StoredStep | undefined =>
    run && i < run.length ? run.step(i) : undefined;
  for (let i = 0; ; i++) {
    const [before, after] = [stepOf(stored, i), stepOf(today, i)];
    if (!before && !after) return undefined;
    // A derivation that could not be followed differs where its first step is missing.
    const same = today
      ? before &&
        after &&
        sameMove(before.position, after.position) &&
        sameSquare(before.square, after.square)
      : offered(engine, before!.square) && i < stored.length - 1;
    if (same) {
      cursor.follow(before!.position);
      cursor.focus = before!.square.reduct;
      continue;
    }
    const term = cursor.whole();
    const placed = (step: StoredStep | undefined): Step | undefined =>
      step && stepAt(Place.at(term, cursor.pathAfter(step.position)), step.square);
    const kind = !before
      ? "appeared"
      : after && offered(engine, before.square)
        ? "different"
        : "vanished";
    return {
      kind,
      claim: stored.claim,
      step: i + 1,
      source: term,
      stored: placed(before),
      today: placed(after),
    };
  }
}

/** The one-step claims of a certificate in one direction, with their numbers, by source. */
function claimsBySource(
  { derivations }: StoredCertificate,
  direction: Direction,
): TermMap<Map<Step, number>> {
  const bySource = new TermMap<Map<Step, number>>();
  for (const derivation of derivations) {
    const { source, claim } = derivation;
    const { position, square } = derivation.step(0);
    if (square.direction !== direction) continue;
    bySource.add(source, new Map());
    bySource.get(source)!.set(stepAt(Place.at(source, position.down), square), claim);
  }
  return bySource;
}

function compareSets(
  stored: StoredCertificate,
  today: StoredCertificate,
  engine: Engine,
): Difference | undefined {
  const seen = new TermMap<true>();
  const sources = [...stored.derivations, ...today.derivations]
    .map(({ source }) => source)
    .filter((s) => seen.add(s, true));
  for (const direction of DIRECTIONS) {
    const [before, after] = [claimsBySource(stored, direction), claimsBySource(today, direction)];
    for (const source of sources) {
      const claims = before.get(source) ?? new Map<Step, number>();
      const current = new StepSet(after.get(source)?.keys() ?? []);
      const [appeared] = current.missingFrom(new StepSet(claims.keys()));
      for (const [step, claim] of claims) {
        const twin = current.find(step);
        if (twin && sameSquare(step.square, twin.square)) continue;
        // In a capped enumeration, one step can take the place of another that is still there.
        const kind = twin || (appeared && offered(engine, step.square)) ? "different" : "vanished";
        return { kind, claim, direction, source, stored: step, today: twin ?? appeared };
      }
      if (appeared) return { kind: "appeared", direction, source, today: appeared };
    }
  }
  return undefined;
}
