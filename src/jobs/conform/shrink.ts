import { renamed } from "../../search/probe/disguise.js";
import { withRules } from "../../search/probe/rebuild.js";
import { fewerRules, smallerRules, smallerTerms, trimmed } from "../../search/probe/simplify.js";
import type { Example } from "../../search/probe/simplify.js";
import { freshName } from "../../support/text.js";
import { printSystem } from "../../syntax/write.js";
import type { System } from "../../system/system.js";
import { places } from "../../term/position.js";
import { printTerm } from "../../term/print.js";
import { heads, type Term } from "../../term/term.js";
import { attempt, marksOf, type Failure, type Trial } from "./examiner.js";
import { Oracle } from "./oracle.js";
import { isInClass, type Plan } from "./plan.js";
import type { Session } from "./session.js";
import { rulesInPlay } from "./traits.js";

const TERMS_PER_ROUND = 200;

/** A failure that was made as small as the time allowed. */
export interface Shrunk extends Failure {
  /** Whether the engine failed again when it was given just this. */
  readonly isRepeatable: boolean;
  /** Whether it gets the term right once its binders have new names. */
  readonly needsNames: boolean;
}

/** Shrinks the term and the rules of a failure, keeping its kind and the plan's class. */
export class Shrinker {
  /** Each is smaller than those before it. */
  private readonly trail: Failure[];
  private readonly tried = new Set<string>();
  private readonly end: number;
  private needsNames = false;

  constructor(
    private readonly session: Session,
    private readonly plan: Plan,
    private readonly start: Failure,
    seconds: number,
  ) {
    this.trail = [start];
    this.end = performance.now() + 1000 * seconds;
  }

  private get best(): Failure {
    return this.trail.at(-1)!;
  }

  private get example(): Example {
    return { system: this.best.oracle.system, term: this.best.question.term };
  }

  private get hasTime(): boolean {
    return performance.now() < this.end;
  }

  /** What helps most comes first, since each new system costs one start of the engine. */
  async shrink(): Promise<Shrunk> {
    await this.dropCompany();
    await this.first([this.relevantRules(true), this.relevantRules(false)]);
    for (let size = 0; this.hasTime && size !== this.trail.length;) {
      size = this.trail.length;
      while (await this.shrinkTerm());
      while (await this.first(this.withSystems(fewerRules(this.example.system))));
      while (await this.first(smallerRules(this.example)));
    }
    await this.tidy();
    return this.confirmed();
  }

  /** Most faults need no earlier term. One that does comes from state that the engine keeps. */
  private async dropCompany(): Promise<void> {
    for (let block = this.best.before.length; block > 0; block >>= 1) {
      for (let i = 0; i < this.best.before.length && this.hasTime;) {
        const before = this.best.before.toSpliced(i, block);
        if (!(await this.accepts({ ...this.best, before }))) i += block;
      }
    }
  }

  /** Only the rules that fire, or only those whose symbol occurs. */
  private relevantRules(mustFire: boolean): Example {
    const { oracle, question } = this.best;
    const fired = new Set(Array.from(oracle.steps(question.source), ({ rule }) => rule));
    const rules = rulesInPlay(this.best).filter(({ number }) => !mustFire || fired.has(number));
    const kept = rules.length > 0 ? rules : oracle.system.rules.slice(0, 1);
    return { system: withRules(oracle.system, kept), term: question.term };
  }

  /** One round: the smaller terms share a process, unless the fault is one that ends it. */
  private async shrinkTerm(): Promise<boolean> {
    const { oracle, before, mistake } = this.best;
    const { system } = oracle;
    const terms = smallerTerms(this.example);
    const oneByOne = (): Promise<boolean> => this.first(terms.map((term) => ({ system, term })));
    if (before.length > 0 || !("term" in mistake || "reason" in mistake)) return oneByOne();
    const distinct = [...new Map(terms.map((s) => [printTerm(s), s])).values()];
    const questions = distinct.flatMap((s) => oracle.question(s) ?? []);
    for (let i = 0; i < questions.length && this.hasTime; i += TERMS_PER_ROUND) {
      const part = questions.slice(i, i + TERMS_PER_ROUND);
      const sent = part.map(({ term }) => term);
      const reply = await this.session.ask(system, sent, "batch");
      if (reply.breakdown) return oneByOne();
      for (const failure of marksOf(oracle, part, reply).values())
        if (this.keeps(failure && { ...failure, before: [] })) return true;
    }
    return false;
  }

  /** Drops what is declared in vain, and tells whether the term's binders need their names. */
  private async tidy(): Promise<void> {
    const { system, term } = this.example;
    const binders = namesOfBinders([term, ...system.rules.flatMap(({ lhs, rhs }) => [lhs, rhs])]);
    const taken = new Set([...binders, ...system.symbols.keys()]);
    const letters = [..."uvw"];
    const plain = renamed(term, () => {
      const name = freshName(letters.shift() ?? "w", (other) => taken.has(other));
      return (taken.add(name), name);
    });
    const terms = [term, ...this.best.before];
    const bare = trimmed(system, terms, () => false);
    if (await this.tries({ system: bare, term: plain })) return;
    const candidates = [bare, trimmed(system, terms, ({ name }) => binders.has(name))];
    for (const smaller of candidates) if (await this.tries({ system: smaller, term })) break;
    const isRenamed = printTerm(plain) !== printTerm(term);
    this.needsNames = isRenamed && !(await this.tries({ ...this.example, term: plain }));
  }

  /** The smallest failure that happens on its own and under the full time limit. */
  private async confirmed(): Promise<Shrunk> {
    const { trail, start } = this;
    for (const trial of new Set([this.best, trail[trail.length >> 1]!, trail[1] ?? start, start])) {
      const failure = await attempt(this.session, trial, "full");
      if (failure?.mistake.kind !== start.mistake.kind) continue;
      return { ...failure, isRepeatable: true, needsNames: this.needsNames && trial === this.best };
    }
    return { ...start, isRepeatable: false, needsNames: false };
  }

  private *withSystems(systems: Iterable<System>): Generator<Example> {
    for (const system of systems) yield { ...this.example, system };
  }

  private async first(candidates: Iterable<Example>): Promise<boolean> {
    for (const candidate of candidates) {
      if (!this.hasTime) break;
      if (await this.tries(candidate)) return true;
    }
    return false;
  }

  private async tries({ system, term }: Example): Promise<boolean> {
    const { before } = this.best;
    const key = printSystem(system) + printTerm(term);
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    const isDeclared = (s: Term): boolean =>
      [...heads(s)].every((h) => h.kind !== "symbol" || system.symbols.get(h.name) === h);
    if (!before.every(isDeclared) || !isInClass(system, this.plan)) return false;
    const oracle = new Oracle(system, this.plan);
    const question = oracle.question(term);
    if (!question || !before.every((s) => oracle.question(s))) return false;
    return this.accepts({ oracle, question, before });
  }

  private async accepts(trial: Trial): Promise<boolean> {
    const patience = this.start.mistake.kind === "hang" ? "brief" : "batch";
    return this.keeps(await attempt(this.session, trial, patience));
  }

  private keeps(failure: Failure | undefined): boolean {
    if (failure?.mistake.kind !== this.start.mistake.kind) return false;
    this.trail.push(failure);
    return true;
  }
}

function namesOfBinders(terms: readonly Term[]): Set<string> {
  const all = terms.flatMap((s) => [...places(s)]);
  return new Set(all.flatMap(({ term }) => (term.kind === "abs" ? [term.binder.name] : [])));
}
