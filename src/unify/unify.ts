// Unification modulo βη. It is undecidable, so this finds the smallest unifiers and then gives up.
import type { Substitution } from "../term/instantiate.js";
import { applyNormal } from "../term/substitute.js";
import { absAll, equal, type Head, type Term } from "../term/term.js";
import { expand, variablesOf } from "../term/eta.js";
import type { Budget } from "../support/budget.js";
import { after, composed, guesses, indexOf, isUnknown } from "./equation.js";
import { projections, simplify, unknownOf } from "./equation.js";
import type { Binding, Equation, Fixed } from "./equation.js";
import { OPEN, solvePattern, UNSOLVABLE } from "./pattern.js";
import { anyTerm, parametersOf } from "./unknown.js";

interface State {
  readonly bindings: readonly Binding[];
  readonly equations: readonly Equation[];
}

/**
 * Closed substitutions μ with sμ↓ = tμ↓, those with the fewest guesses first. For Miller patterns
 * the first is most general. Where there is a choice, the unknowns of s are bound.
 */
export function* unifiers(s: Term, t: Term, fixed: Fixed, budget: Budget): Generator<Substitution> {
  const equations: Equation[] = [];
  if (!simplify(s, t, Math.max(s.loose, t.loose), fixed, equations)) return;
  const queue: State[] = [{ bindings: [], equations }];
  // Imitation for a variable that occurs on both sides can square the size of the equations.
  const maxSize = 3 * (s.size + t.size) + 40;
  const isSmall = (state: State): boolean =>
    state.equations.reduce((n, { flexible, other }) => n + flexible.size + other.size, 0) <=
    maxSize;
  for (const waiting of queue) {
    const state = withoutPatterns(waiting, fixed);
    if (!state || !isSmall(state)) continue;
    if (state.equations.length === 0) yield composed(state.bindings);
    else if (budget.spend()) queue.push(...branches(state, fixed).filter(isSmall));
  }
}

function bind(state: State, bindings: readonly Binding[], fixed: Fixed): State | undefined {
  const equations = after(bindings, state.equations, fixed, true);
  return equations && { bindings: [...state.bindings, ...bindings], equations };
}

/** Makes every binding that is forced. */
function withoutPatterns(state: State | undefined, fixed: Fixed): State | undefined {
  for (const equation of state?.equations ?? []) {
    const { depth, flexible, other } = equation;
    let solved = solvePattern(equation, fixed);
    if (solved === OPEN && isUnknown(other.head, fixed))
      solved = solvePattern({ depth, flexible: other, other: flexible }, fixed);
    if (solved === UNSOLVABLE) return undefined;
    if (solved !== OPEN) return withoutPatterns(bind(state!, [solved], fixed), fixed);
  }
  return state;
}

function branches(state: State, fixed: Fixed): State[] {
  const rigid = state.equations.find(({ other }) => !isUnknown(other.head, fixed));
  if (rigid) return guesses(rigid).flatMap((guess) => bind(state, [guess], fixed) ?? []);
  // Huet stops here. A loop needs actual terms, so the simplest solutions are tried.
  const equation = state.equations[0]!;
  const projected = [equation.flexible, equation.other]
    .filter(({ args }) => args.some((arg) => indexOf(arg) === undefined))
    .flatMap(({ head }) => projections(head as Head).map((binding) => [binding]));
  return [
    ...argumentwise(state, fixed),
    ...[...projected, onCommonArguments(equation)].flatMap((way) => bind(state, way, fixed) ?? []),
  ];
}

/** Solves F ū ≐ F v̄ by ū ≐ v̄. */
function argumentwise(state: State, fixed: Fixed): State[] {
  const [first, ...equations] = state.equations;
  const { depth, flexible, other } = first!;
  const agree =
    flexible.head === other.head &&
    flexible.args.every((u, i) => simplify(u, other.args[i]!, depth, fixed, equations));
  return agree ? [{ ...state, equations }] : [];
}

/** Solves F ū ≐ G v̄ by one new unknown, which takes the arguments that both sides have. */
function onCommonArguments(equation: Equation): Binding[] {
  const { flexible, other } = equation;
  const [F, G] = [unknownOf(equation), other.head as Head];
  const common = flexible.args.flatMap((u, i) => {
    const j = other.args.findIndex((v, k) => (F !== G || k === i) && equal(u, v));
    return j < 0 ? [] : [{ i, j, binder: { name: "x", type: u.type } }];
  });
  const binders = common.map(({ binder }) => binder);
  const H = absAll(binders, anyTerm(flexible.type, variablesOf(binders)));
  const through = (X: Head, kept: readonly number[]): Binding => {
    const parameters = parametersOf(X);
    const args = kept.map((k) => expand(parameters.variables[k]!.term));
    return [X, absAll(parameters.binders, applyNormal(H, args))];
  };
  const [is, js] = [common.map(({ i }) => i), common.map(({ j }) => j)];
  return F === G ? [through(F, is)] : [through(F, is), through(G, js)];
}
