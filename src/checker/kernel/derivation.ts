// Steps in sequence, and the loops that they make. docs/termination.md shows that none ends.
import { longNormal, normalInstance } from "./calculus.js";
import { Context, contextAt } from "./context.js";
import type { Agreeing, Loop, Path, Proof, Substitution, Term } from "./interface.js";
import { checkScope } from "./loose.js";
import { metaInstance } from "./meta.js";
import { reject, same } from "./rejection.js";
import { numbered } from "./rule.js";
import { theorem15 } from "./step.js";
import { occurrences } from "./traverse.js";

/** Theorem 15, and the HRS, speak only of βη-long terms. */
export function longSource(source: Term): void {
  checkScope(source.loose, []);
  if (!source.long) reject("source-long", { found: source });
}

/** s →+ t in both semantics, fed one step at a time. As a loop, it is s →+ C[sσ↕]. */
export function derivation(system: Agreeing, source: Term, loop?: Loop): Proof {
  // Each step puts a βη-long term in the place of one of the same sort, so this stays true.
  longSource(source);
  const context = new Context(source);
  let steps = 0;

  /** Every way down is taken here. What lies below a variable, σ could erase. */
  function descend(path: Path): void {
    for (const index of path) {
      const { head } = context.focus;
      if (head.kind === "free" && loop?.sigma.has(head.name)) {
        reject("loop-erasable", { variable: head.name, subterm: context.focus });
      }
      context.down(index);
    }
  }

  return {
    step(step) {
      const rule = numbered(system, step.rule);
      context.up(step.up);
      descend(step.position);
      context.focus = theorem15(rule, step, context);
      steps++;
    },
    conclude(target) {
      if (steps === 0) reject("no-steps");
      same("target", context.root(), target);
      if (loop === undefined) return;
      descend(loop.hole);
      checkSigma(source, loop.sigma, context);
      for (const [variable, found] of loop.sigma) {
        if (!found.long) reject("sigma-long", { variable, found });
      }
      same("loop-instance", longNormal(normalInstance(source, loop.sigma)), context.focus);
    },
  };
}

/** The target is C[sσ] by plain substitution, which erases nothing. */
export function plainLoop(source: Term, target: Term, { hole, sigma }: Loop): void {
  const context = contextAt(target, hole);
  checkSigma(source, sigma, context);
  const theta = new Map([...sigma].map(([name, body]) => [name, { params: [], body }]));
  same("loop-instance", metaInstance(source, theta), context.focus);
}

/** σ binds free variables of the source to terms of their types, under the binders of C. */
function checkSigma(source: Term, sigma: Substitution, context: Context): void {
  const variables = occurrences(source).filter(({ x }) => sigma.has(x.name));
  // Of two variables with one name, one fails here.
  for (const { x } of variables) same("sigma-type", x.type, sigma.get(x.name)!.type, x.name);
  const names = new Set(variables.map(({ x }) => x.name));
  for (const [variable, image] of sigma) {
    if (!names.has(variable)) reject("sigma-domain", { variable });
    checkScope(image.loose, context.binders);
  }
}
