// How many steps of Definition 9 a term has. A list of so many different ones lacks none.
// Steps by one rule at one position are the same if their θ's agree on the variables of r.
import { shift } from "./calculus.js";
import type { PlainStep, Step, Stmrs, StmrsRule, Term } from "./interface.js";
import { toLambda } from "./meta.js";
import { reject } from "./rejection.js";
import { numbered } from "./rule.js";
import { ALLOCATION, keep, spend, store } from "./store.js";
import { apply, bound } from "./term.js";
import { children, subterms } from "./traverse.js";

/** Counts stop here, beyond the length of any list, so they are exact or else too large. */
const MANY = 2 ** 53;

/** An occurrence x ū under so many binders of ℓ, and the part t of a term that it faces. */
type Face = Readonly<{ occurrence: Term; binders: number; t: Term }>;

type Listed = Step | PlainStep;

/** Passes each step on to be verified as a step of s. The loop ends only if s has no other. */
export function* whole<S extends Listed>(system: Stmrs, s: Term, steps: Iterable<S>): Iterable<S> {
  const numbers = new Map<string, number>();
  for (const step of steps) {
    yield step;
    const key = `${step.position.join()} ${choice(system, step)}`;
    if (numbers.has(key)) reject("duplicate-step", { "same as step": numbers.get(key)! });
    numbers.set(key, numbers.size + 1);
  }
  const [listed, counted] = [numbers.size, count(system, s)];
  if (listed === counted) return;
  reject("missing-step", { listed, counted: counted < MANY ? counted : "2^53 or more" });
}

/** What tells a step from the others at its position. */
function choice(system: Stmrs, step: Listed): string {
  if (!("rule" in step)) return "β";
  const images = toLambda(step.theta);
  const used = [...numbered(system, step.rule).used.keys()];
  return [step.rule, ...used.map((name) => images.get(name)!.id)].join();
}

/** The count of s is 0. */
export function normalForm(system: Stmrs, s: Term): void {
  for (const redex of subterms([s])) {
    if (atRoot(system, redex) > 0) reject("normal-form", { redex });
  }
}

/** The steps at all positions of s. A shared subterm is visited once, and counted at each. */
export function count(system: Stmrs, s: Term): number {
  const counts = new Map<Term, number>();
  for (const t of [...subterms([s])].sort((a, b) => a.id - b.id)) {
    const below = children(t).reduce((sum, child) => sum + counts.get(child)!, 0);
    counts.set(t, Math.min(atRoot(system, t) + below, MANY));
  }
  return counts.get(s)!;
}

function atRoot(system: Stmrs, t: Term): number {
  if (t.kind === "application" && t.head.kind === "lambda") return 1;
  return (system.byHead.get(t.head) ?? []).reduce((sum, rule) => sum + matchers(rule, t), 0);
}

/** The ways in which ℓθ is a prefix of s, which has the head of ℓ. */
function matchers({ lhs, used }: StmrsRule, s: Term): number {
  const faces = new Map<string, Face[]>();

  // The two have one type, so if they have one head, they have as many arguments.
  function alike(pattern: Term, t: Term, binders: number): boolean {
    spend(1);
    const { head, args } = pattern;
    if (pattern.ground) return pattern === t;
    if (head.kind === "lambda") return t.kind === "lambda" && alike(head.body, t.body, binders + 1);
    if (head.kind !== "free") {
      return head === t.head && args.every((arg, i) => alike(arg, t.args[i]!, binders));
    }
    spend(ALLOCATION);
    (faces.get(head.name) ?? keep(faces, head.name, [])).push({ occurrence: pattern, binders, t });
    return true;
  }

  spend(1);
  if (s.args.length < lhs.args.length) return 0;
  if (!lhs.args.every((arg, i) => alike(arg, s.args[i]!, 0))) return 0;
  let product = 1;
  for (const [name, ofVariable] of faces) {
    const ways = bodies(ofVariable, 0);
    product = Math.min(product * (used.has(name) ? ways : Math.min(ways, 1)), MANY);
  }
  return product;
}

/** N: the terms u that become each t when their parameters are replaced by its ū. */
function bodies(faces: readonly Face[], depth: number): number {
  spend(faces.length * (1 + faces[0]!.occurrence.args.length));
  if (faces.every((face) => isLiteral(face, depth))) return ifAllSame(faces.map(({ t }) => t));
  const key = `${depth} ${faces.map((f) => `${f.occurrence.id} ${f.binders} ${f.t.id}`).join()}`;
  const known = store.counts.get(key);
  if (known !== undefined) return known;
  spend(2 * ALLOCATION * faces.length);
  const parameters = faces[0]!.occurrence.args.filter((_, i) =>
    faces.every(({ occurrence, t }) => t === shift(occurrence.args[i]!, depth)),
  );
  return keep(store.counts, key, parameters.length + otherBodies(faces, depth));
}

/** No argument occurs in t, and no index of t needs to change, so only t itself becomes t. */
function isLiteral({ occurrence, binders, t }: Face, depth: number): boolean {
  return occurrence.args.every((u) => u.reach > 0) && (binders === 0 || t.reach <= depth);
}

/** The bodies that are no parameter: an abstraction, a binary application, or another head. */
function otherBodies(faces: readonly Face[], depth: number): number {
  const parts = (part: (t: Term) => Term): Face[] => faces.map((f) => ({ ...f, t: part(f.t) }));
  const last = (t: Term): Term => children(t).at(-1)!;
  if (faces.every(({ t }) => t.kind === "lambda")) return bodies(parts(last), depth + 1);
  if (faces.every(({ t }) => t.kind === "application")) {
    if (ifAllSame(faces.map(({ t }) => last(t).type)) === 0) return 0;
    const functions = parts((t) => apply(t.head, t.args.slice(0, -1)));
    const ways = bodies(functions, depth);
    return ways === 0 ? 0 : Math.min(ways * bodies(parts(last), depth), MANY);
  }
  // Some t is an atom, or else two differ in kind.
  return ifAllSame(faces.map((face) => withoutBinders(face, depth)));
}

/** A head as θ(x) has it, outside the binders of ℓ. There is none for a variable that ℓ binds. */
function withoutBinders({ binders, t }: Face, depth: number): Term | undefined {
  if (t.kind !== "bound" || t.index < depth) return t;
  return t.index < depth + binders ? undefined : bound(t.index - binders, t.type);
}

function ifAllSame(values: readonly unknown[]): number {
  return values.every((value) => value !== undefined && value === values[0]) ? 1 : 0;
}
