import { count } from "../support/text.js";
import { printName, printType } from "../term/print.js";
import { abs, apply, bound, free, symbol, type Head, type Term } from "../term/term.js";
import { Type } from "../term/type.js";
import { Arrow, asArrow, printGuess, settle, unify, Unknown, type Guess } from "./infer.js";
import type { Source } from "./source.js";
import { arrowType } from "./surface.js";
import type { Application, Declaration, Expression, Lambda, Name, Problem } from "./surface.js";
import type { System } from "../system/system.js";

type Signature = Pick<System, "sorts" | "symbols" | "variables">;

/** Resolves names and checks types. */
export function elaborateSystem(source: Source, problem: Problem): System {
  const sorts = new Set<string>();
  for (const { name, at } of problem.sorts ?? []) {
    if (sorts.has(name)) throw source.error(at, `the sort ${printName(name)} is declared twice`);
    sorts.add(name);
  }
  const declare = (declaration: Declaration): void => {
    if (problem.sorts) checkSorts(source, declaration, (sort) => sorts.has(sort));
    else for (const sort of sortsIn(declaration.type)) sorts.add(sort);
  };
  const symbols = new Map<string, Head>();
  for (const declaration of problem.symbols) {
    const { name, type, at } = declaration;
    if (symbols.has(name))
      throw source.error(at, `the symbol ${printName(name)} is declared twice`);
    declare(declaration);
    symbols.set(name, symbol(name, type));
  }
  const variables = new Map<string, Head>();
  for (const declaration of problem.variables) {
    const { name, type, at } = declaration;
    if ((variables.get(name)?.type ?? type) !== type) {
      throw source.error(at, `the variable ${printName(name)} is declared with two types`);
    }
    declare(declaration);
    variables.set(name, free(name, type));
  }
  const signature = { sorts: [...sorts], symbols, variables };
  const rules = problem.rules.map(({ lhs, rhs, at, comments }, i) => {
    const [left, right] = elaborateTerms(source, signature, [lhs, rhs], "the left side");
    return { number: i + 1, lhs: left!, rhs: right!, line: source.lineAt(at), comments };
  });
  const samples = problem.samples.flatMap(({ lhs, rhs }) =>
    elaborateTerms(source, signature, [lhs, rhs], "the left side"),
  );
  const { file, warnings } = source;
  const { comments, plainMatching } = problem;
  return { file, ...signature, rules, samples, comments, warnings, plainMatching };
}

function sortsIn(type: Type): string[] {
  return [...type.args.flatMap(sortsIn), type.sort];
}

function checkSorts(
  source: Source,
  { type, at }: Declaration,
  known: (sort: string) => boolean,
): void {
  const sort = sortsIn(type).find((name) => !known(name));
  if (sort === undefined) return;
  throw source.error(
    at,
    `the sort ${printName(sort)} is not declared by (sort ${printName(sort)})`,
  );
}

/** Terms of one type that share their free variables. Messages call the first one `first`. */
export function elaborateTerms(
  source: Source,
  signature: Signature,
  expressions: readonly Expression[],
  first: string = "the first term",
): Term[] {
  const elaborator = new Elaborator(source, signature);
  const type = new Unknown();
  for (const expression of expressions) {
    const found = elaborator.infer(expression);
    if (unify(type, found)) continue;
    const reason = `this has type ${printGuess(found)}, but ${first} has type ${printGuess(type)}`;
    throw source.error(expression.at, reason);
  }
  return expressions.map((expression) => elaborator.build(expression));
}

interface Cases<T> {
  name(name: Name): T;
  lambda(lambda: Lambda, body: T): T;
  apply(application: Application, head: T, args: T[]): T;
}

/** Two passes: `infer` finds the types of undeclared variables, then `build` makes terms. */
class Elaborator {
  private readonly binders = new Map<string, { level: number; type: Type }[]>();
  private depth = 0;
  private readonly guesses = new Map<string, Guess>();

  constructor(
    private readonly source: Source,
    private readonly signature: Signature,
  ) {}

  infer(root: Expression): Guess {
    return this.fold<Guess>(root, {
      name: (name) => this.known(name)?.type ?? this.guess(name),
      lambda: ({ variable }, body) => {
        checkSorts(this.source, variable, (sort) => this.signature.sorts.includes(sort));
        return new Arrow(variable.type, body);
      },
      apply: (application, head, args) =>
        args.reduce((type, arg, i) => this.pass(application, i, type, arg), head),
    });
  }

  build(root: Expression): Term {
    return this.fold<Term>(root, {
      name: (name) => (this.known(name) ?? this.inferred(name)).term,
      lambda: ({ variable: { name, type }, at }, body) => {
        // Refuses a run of binders whose type is over the limit.
        arrowType(this.source, at, [type, body.type]);
        return abs({ name, type }, body);
      },
      apply: (_, head, args) => apply(head, args),
    });
  }

  /** The type that is left when a function is given its i-th argument. */
  private pass({ head, args }: Application, i: number, type: Guess, found: Guess): Guess {
    const arrow = asArrow(type);
    if (arrow && unify(arrow.from, found)) return arrow.to;
    const callee = head.kind === "name" ? printName(head.name) : "this term";
    const error = (reason: string): Error => this.source.error(args[i]!.at, reason);
    if (!arrow) throw error(`${callee} takes ${count(i, "argument")} but is given ${args.length}`);
    const [wanted, given] = [printGuess(arrow.from), printGuess(found)];
    if (wanted.includes("?") && given.includes("?"))
      throw error(`no simple type fits argument ${i + 1} of ${callee}`);
    throw error(`argument ${i + 1} of ${callee} must have type ${wanted}, but has type ${given}`);
  }

  /** Combines results from the leaves up, with the binders in scope, and at any depth. */
  private fold<T>(root: Expression, cases: Cases<T>): T {
    const results: T[] = [];
    const todo: (Expression | { kind: "leave"; node: Application | Lambda })[] = [root];
    for (let next = todo.pop(); next; next = todo.pop()) {
      if (next.kind === "name") results.push(cases.name(next));
      else if (next.kind === "lambda") {
        const { name, type } = next.variable;
        if (!this.binders.has(name)) this.binders.set(name, []);
        this.binders.get(name)!.push({ level: this.depth++, type });
        todo.push({ kind: "leave", node: next }, next.body);
      } else if (next.kind === "apply")
        todo.push({ kind: "leave", node: next }, ...next.args.toReversed(), next.head);
      else if (next.node.kind === "lambda") {
        this.binders.get(next.node.variable.name)!.pop();
        this.depth--;
        results.push(cases.lambda(next.node, results.pop()!));
      } else {
        const args = results.splice(results.length - next.node.args.length);
        results.push(cases.apply(next.node, results.pop()!, args));
      }
    }
    return results[0]!;
  }

  private known({ name }: Name): Head | undefined {
    const binder = this.binders.get(name)?.at(-1);
    if (binder) return bound(this.depth - 1 - binder.level, binder.type);
    return this.signature.symbols.get(name) ?? this.signature.variables.get(name);
  }

  private guess({ name }: Name): Guess {
    if (!this.guesses.has(name)) this.guesses.set(name, new Unknown());
    return this.guesses.get(name)!;
  }

  private inferred(variable: Name): Head {
    const { name, at } = variable;
    const open = (): Type => {
      const [first, ...others] = this.signature.sorts;
      if (first === undefined) throw this.source.error(at, "no sort is declared");
      const sort = Type.sort(first);
      if (others.length > 0) {
        this.source.warn(
          at,
          `the type of ${printName(name)} is not determined; ${printType(sort)} fills the gap`,
        );
      }
      return sort;
    };
    return free(
      name,
      settle(this.guess(variable), open, (parts) => arrowType(this.source, at, parts)),
    );
  }
}
