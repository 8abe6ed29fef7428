import { Random } from "../support/random.js";
import type { StmrsRule } from "../system/stmrs-rule.js";
import { child, lastChild } from "../term/position.js";
import type { Term } from "../term/term.js";
import { Cursor, type Move } from "./cursor.js";
import type { Matchers } from "./matchers.js";
import { NEVER, Reaches, type Reach } from "./reach.js";
import type { Stmrs } from "./stmrs.js";

export const STRATEGIES = ["outermost", "innermost", "random"] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** The least that a strategy must know of a step. */
export interface Contraction {
  readonly rule: StmrsRule;
  readonly reduct: Term;
}

/** The steps of one rule at the root of a βη-long term, in whichever semantics. */
export type Contract<S> = (rule: StmrsRule, s: Term) => Matchers<S> | undefined;

/** The random strategy draws from the first so many matchers of a rule. */
const RANDOM_MATCHERS = 16;

/** Rewrites a βη-long term step by step, never looking twice at what cannot have changed. */
export abstract class Rewriter<S extends Contraction> {
  private static runs = 0;

  protected readonly run: number = ++Rewriter.runs;
  protected readonly cursor: Cursor;
  private readonly reaches: Reaches;
  /** For each level above the focus, what wakes it or a level above it, in absolute figures. */
  private readonly alarms: Reach[] = [];
  /** The sum of all changes in size so far. */
  private drift = 0;

  constructor(
    protected readonly stmrs: Stmrs,
    protected readonly contract: Contract<S>,
    start: Term,
  ) {
    this.cursor = new Cursor(start);
    this.reaches = new Reaches(stmrs.rules);
  }

  static for<S extends Contraction>(
    strategy: Strategy,
    seed: number,
    ...rest: [Stmrs, Contract<S>, Term]
  ): Rewriter<S> {
    if (strategy === "random") return new Randomly(new Random(seed), ...rest);
    return strategy === "outermost" ? new Outermost(...rest) : new Innermost(...rest);
  }

  /** Puts the focus on the next redex. Nothing means that the term is a normal form. */
  abstract find(): Matchers<S> | undefined;

  /** Takes the step that `find` offered, and says where it was. */
  take(step: S): Move {
    const { cursor, alarms } = this;
    const { focus: redex, depth } = cursor;
    const move = cursor.move();
    cursor.focus = step.reduct;
    // An inexact size must wake everything that waits for a change in size.
    const exact = redex.size + step.reduct.size + this.drift <= Number.MAX_SAFE_INTEGER;
    this.drift += exact ? Math.abs(step.reduct.size - redex.size) : 0;
    for (let alarm = alarms.at(-1); alarm; alarm = alarms.at(-1)) {
      const woken =
        alarm.depth >= depth ||
        (exact ? alarm.drift <= this.drift : alarm.drift < Infinity) ||
        (alarm.erasure && this.reaches.mayErase(step.rule, redex));
      if (!woken) break;
      this.ascend();
    }
    return move;
  }

  term(): Term {
    return this.cursor.whole();
  }

  /** The steps of the first rule that matches. */
  protected firstRule(s: Term): Matchers<S> | undefined {
    if (s.kind === "abs") return undefined;
    for (const rule of this.stmrs.index.candidates(s)) {
      const steps = this.contract(rule, s);
      if (steps) return steps;
    }
    return undefined;
  }

  protected isNormal(s: Term): boolean {
    return s.scannedBy === this.run && s.redexes === 0;
  }

  protected note(s: Term, redexes: number): number {
    s.scannedBy = this.run;
    return (s.redexes = redexes);
  }

  /** The first child not known to be normal; 0 if there is none. */
  protected openChild(s: Term): number {
    for (let i = 1; i <= lastChild(s); i++) if (!this.isNormal(child(s, i))) return i;
    return 0;
  }

  /** Goes to a child, and sets an alarm for when the term left behind must be tried again. */
  protected descend(i: number): void {
    const above = this.alarms.at(-1) ?? NEVER;
    const reach = this.reaches.of(this.cursor.focus);
    const depth = this.cursor.depth + reach.depth;
    const drift = this.drift + reach.drift;
    const covered =
      depth <= above.depth && drift >= above.drift && (above.erasure || !reach.erasure);
    this.alarms.push(
      covered
        ? above
        : {
            depth: Math.max(depth, above.depth),
            drift: Math.min(drift, above.drift),
            erasure: reach.erasure || above.erasure,
          },
    );
    this.cursor.down(i);
  }

  protected ascend(): void {
    this.alarms.pop();
    this.cursor.up();
  }
}

class Outermost<S extends Contraction> extends Rewriter<S> {
  find(): Matchers<S> | undefined {
    const { cursor } = this;
    // A term that the focus returns to was no redex when it was left, and no alarm has gone off.
    for (let isNew = true; ;) {
      const s = cursor.focus;
      const steps: Matchers<S> | undefined =
        isNew && !this.isNormal(s) ? this.firstRule(s) : undefined;
      if (steps) return steps;
      const i = this.openChild(s);
      isNew = i > 0;
      if (isNew) this.descend(i);
      else {
        this.note(s, 0);
        if (cursor.depth === 0) return undefined;
        this.ascend();
      }
    }
  }
}

/** It needs no alarms, since it tries each term after all that is below it. */
class Innermost<S extends Contraction> extends Rewriter<S> {
  find(): Matchers<S> | undefined {
    const { cursor } = this;
    for (;;) {
      const s = cursor.focus;
      const i = this.openChild(s);
      if (i > 0) cursor.down(i);
      else {
        const steps = this.isNormal(s) ? undefined : this.firstRule(s);
        if (steps) return steps;
        this.note(s, 0);
        if (cursor.depth === 0) return undefined;
        cursor.up();
      }
    }
  }
}

class Randomly<S extends Contraction> extends Rewriter<S> {
  /** For each level above the focus, the number of redexes outside the child taken there. */
  private readonly outside: number[] = [];

  constructor(
    private readonly random: Random,
    ...rest: [Stmrs, Contract<S>, Term]
  ) {
    super(...rest);
  }

  find(): Matchers<S> | undefined {
    const { cursor, random } = this;
    const outside = (): number => this.outside[cursor.depth - 1] ?? 0;
    // Draws a redex, climbs until the focus holds it, and draws again on the way down.
    const drawn = random.fraction() * (outside() + this.count(cursor.focus));
    while (cursor.depth > 0 && (drawn < outside() || this.count(cursor.focus) === 0)) this.ascend();
    if (this.count(cursor.focus) === 0) return undefined;
    for (;;) {
      const s = cursor.focus;
      const rules =
        s.kind === "abs"
          ? []
          : this.stmrs.index
              .candidates(s)
              .map((rule) => this.contract(rule, s))
              .filter((steps) => steps !== undefined);
      const weights = [Math.min(rules.length, 1)];
      for (let i = 1; i <= lastChild(s); i++) weights.push(this.count(child(s, i)));
      const i = this.draw(weights);
      if (i === 0) return this.shuffled(random.pick(rules));
      this.outside[cursor.depth] = weights.reduce(
        (sum, weight, k) => (k === i ? sum : sum + weight),
        outside(),
      );
      this.descend(i);
    }
  }

  private draw(weights: readonly number[]): number {
    let rest = this.random.fraction() * weights.reduce((sum, weight) => sum + weight);
    const i = weights.findIndex((weight) => (rest -= weight) < 0);
    return i >= 0 ? i : weights.findLastIndex((weight) => weight > 0);
  }

  private shuffled(steps: Matchers<S>): Matchers<S> {
    let i = this.random.below(RANDOM_MATCHERS);
    while (i > 0 && !steps.at(i)) i = this.random.below(i);
    return { at: () => steps.at(i) };
  }

  /** The number of redexes in a term, up to a bound that keeps sums finite. */
  private count(s: Term): number {
    if (s.scannedBy === this.run) return s.redexes;
    let n = this.firstRule(s) ? 1 : 0;
    for (let i = 1; i <= lastChild(s); i++) n += this.count(child(s, i));
    return this.note(s, Math.min(n, 2 ** 29));
  }
}
