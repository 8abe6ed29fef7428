// Matching modulo βη for any βη-long pattern, where the engine's matchers need an extended pattern.
import { instantiate, type Substitution } from "../term/instantiate.js";
import { equal, freeVariables, type Head, type Term } from "../term/term.js";
import type { Budget } from "../support/budget.js";
import { after, composed, guesses, simplify } from "./equation.js";
import type { Binding, Equation, Fixed } from "./equation.js";
import { OPEN, solvePattern, UNSOLVABLE } from "./pattern.js";
import { lifting } from "./unknown.js";

export type Pair = readonly [pattern: Term, subject: Term];

/**
 * One γ on the `variables` with pγ↓ = s for all pairs at once. Like the subjects, it may use
 * variables bound by the context. If the budget lasts, nothing means that there is none.
 */
export function matchAll(
  problem: readonly Pair[],
  variables: readonly Head[],
  budget: Budget,
): Substitution | undefined {
  const fixed = new Set(problem.flat().flatMap(freeVariables));
  const apart = lifting(variables);
  const equations: Equation[] = [];
  if (!problem.every(([p, s]) => simplify(instantiate(p, apart), s, 0, fixed, equations)))
    return undefined;

  const bindings: Binding[] = [];
  const solveGroup = (group: readonly Equation[]): boolean => {
    const mark = bindings.length;
    return candidates(group, fixed).some((binding) => {
      bindings.length = mark;
      bindings.push(binding);
      const rest = budget.spend() && after([binding], group, fixed, false);
      return rest && independent(rest, fixed).every(solveGroup);
    });
  };
  if (!independent(equations, fixed).every(solveGroup)) return undefined;

  const solution = composed(bindings);
  const gamma = new Map<Head, Term>();
  for (const [x, renamed] of apart) {
    const value = instantiate(renamed, solution);
    if (!equal(value, renamed)) gamma.set(x, value);
  }
  return gamma;
}

function candidates(group: readonly Equation[], fixed: Fixed): Binding[] {
  for (const equation of group) {
    const solved = solvePattern(equation, fixed);
    if (solved !== OPEN) return solved === UNSOLVABLE ? [] : [solved];
  }
  return guesses(group[0]!);
}

/** Groups that share no unknown. A failure in one is no reason to try the others again. */
function independent(equations: readonly Equation[], fixed: Fixed): Equation[][] {
  const unknowns = equations.map((e) => freeVariables(e.flexible).filter((x) => !fixed.has(x)));
  const groups: Equation[][] = [];
  for (const left = new Set(equations.keys()); left.size > 0;) {
    const members = [Math.min(...left)];
    left.delete(members[0]!);
    for (const i of members) {
      const linked = [...left].filter((j) => unknowns[j]!.some((x) => unknowns[i]!.includes(x)));
      for (const j of linked) left.delete(j);
      members.push(...linked);
    }
    groups.push(members.sort((i, j) => i - j).map((i) => equations[i]!));
  }
  return groups;
}
