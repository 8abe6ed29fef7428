// Random well-behaved systems up to fourth order, with extended patterns on the left.
import fc from "fast-check";
import { TermGenerator } from "../src/search/terms/generate.js";
import { Engine } from "../src/rewrite/engine.js";
import { Random } from "../src/support/random.js";
import { readSystem } from "../src/syntax/read.js";
import { printSystem } from "../src/syntax/write.js";
import { bindersFor } from "../src/term/eta.js";
import { absAll, app, bound, free } from "../src/term/term.js";
import { Type } from "../src/term/type.js";

export const SIGNATURE = readSystem(`(format higher-order) (sort a) (sort b)
  (fun c a) (fun e b) (fun s (-> a a)) (fun g (-> a b a)) (fun p (-> a a b))
  (fun k (-> (-> a a) a a)) (fun k2 (-> (-> a b a) b))
  (fun h (-> (-> (-> a a) a) a)) (fun q (-> (-> (-> (-> a a) a) a) a))`);
const SYMBOLS = [...SIGNATURE.symbols.values()];

export class RuleMaker {
  variables = [];

  constructor(private readonly random) {}

  rigidHeads(context) {
    const locals = context.map((type, level) => bound(context.length - 1 - level, type));
    return [...SYMBOLS, ...locals, ...locals];
  }

  /** An η-long term. `flexible` may put a free variable in the place of a subterm. */
  term(type, outer, depth, flexible = () => undefined) {
    const context = [...outer, ...type.args];
    const heads = this.rigidHeads(context).filter(
      (head) => head.type.sort === type.sort && (depth > 0 || head.type.isSort),
    );
    const head = this.random.pick(heads);
    const rigid = () =>
      app(
        head,
        head.type.args.map((arg) => this.term(arg, context, depth - 1, flexible)),
      );
    return absAll(bindersFor(type.args), flexible(type.result, context, depth) ?? rigid());
  }

  /** A non-abstraction with no free variable, perhaps partially applied. */
  argument(context) {
    const head = this.random.pick(this.rigidHeads(context));
    const given = head.type.args.slice(0, this.random.below(head.type.args.length + 1));
    return app(
      head,
      given.map((type) => this.term(type, context, 0)),
    );
  }

  onTheLeft = (sort, context, depth) => {
    if (depth > 0 && this.random.chance(0.4)) return undefined;
    const args = Array.from({ length: this.random.below(3) }, () => this.argument(context));
    const type = Type.arrows(
      args.map((arg) => arg.type),
      sort,
    );
    const x =
      this.variables.find(
        (old) => old.type === type && old.name.startsWith("X") && this.random.chance(0.5),
      ) ?? free(`X${this.variables.length}`, type);
    this.variables.push(x);
    return app(x, args);
  };

  onTheRight = (sort, context, depth) => {
    const candidates = this.variables.filter(({ type }) => type.result === sort);
    if (depth < 0 || candidates.length === 0 || this.random.chance(0.3)) return undefined;
    const x = this.random.pick(candidates);
    return app(
      x,
      x.type.args.map((type) => this.term(type, context, depth - 1, this.onTheRight)),
    );
  };

  /** With `missing` arguments left off, the rule has an arrow type. */
  rule(number, missing = 0) {
    const head = this.random.pick(SYMBOLS.filter(({ type }) => !type.isSort));
    const args = head.type.args
      .slice(0, Math.max(head.type.args.length - missing, 0))
      .map((type) => {
        // Sometimes a variable of arrow type stands alone, with arity 0.
        if (type.isSort || this.random.chance(0.7)) return this.term(type, [], 1, this.onTheLeft);
        this.variables.push(free(`F${this.variables.length}`, type));
        return this.variables.at(-1).term;
      });
    const lhs = app(head, args);
    return { number, lhs, rhs: this.term(lhs.type, [], 2, this.onTheRight) };
  }
}

/** A system with terms to try it on. It goes through ARI, so a failure can be run again by hand. */
export function randomCase(seed) {
  const random = new Random(seed);
  const rules = [1, 2, 3].map((number) => new RuleMaker(random).rule(number));
  const ari = printSystem({ ...SIGNATURE, rules });
  const engine = Engine.asWritten(readSystem(ari));
  const generator = new TermGenerator(engine.system, engine.hrs.rules, random);
  const terms = Array.from({ length: 8 }, () => generator.any(3)).filter(({ size }) => size <= 60);
  return { ari, engine, terms, random, generator };
}

/** Runs a property on seeded random cases. */
export function forAllCases(numRuns, property) {
  const cases = fc.noShrink(fc.integer({ min: 0, max: 2 ** 30 }));
  fc.assert(
    fc.property(cases, (seed) => void property(randomCase(seed))),
    { seed: 15, numRuns },
  );
}

export function take(items, most) {
  const taken = [];
  for (const item of items) if (taken.push(item) === most) break;
  return taken;
}
