import { count } from "../support/text.js";
import { printName, printType } from "../term/print.js";
import { abs, apply, bound, free, symbol, type Head, type Term } from "../term/term.js";
import { Type } from "../term/type.js";
import { Arrow, asArrow, printGuess, settle, unify, Unknown, type Guess } from "./infer.js";
import type { Source } from "./source.js";
import {
  arrowType,
  type Declaration,
  type Expression,
  type Name,
  type Problem,
} from "./surface.js";
import type { System } from "./system.js";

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
  return { file, ...signature, rules, samples, comments: problem.comments, warnings };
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

/** Two passes: `infer` finds the types of undeclared variables, then `build` makes terms. */
class Elaborator {
  private readonly binders = new Map<string, { level: number; type: Type }[]>();
  private depth = 0;
  private readonly guesses = new Map<string, Guess>();

  constructor(
    private readonly source: Source,
    private readonly signature: Signature,
  ) {}

  infer(expression: Expression): Guess {
    if (expression.kind === "name") return this.known(expression)?.type ?? this.guess(expression);
    if (expression.kind === "lambda") {
      const { variable, body } = expression;
      checkSorts(this.source, variable, (sort) => this.signature.sorts.includes(sort));
      return new Arrow(
        variable.type,
        this.under(variable, () => this.infer(body)),
      );
    }
    const { head, args } = expression;
    const callee = (): string => (head.kind === "name" ? printName(head.name) : "this term");
    let type = this.infer(head);
    for (let i = 0; i < args.length; i++) {
      const arrow = asArrow(type);
      if (!arrow) {
        const reason = `${callee()} takes ${count(i, "argument")} but is given ${args.length}`;
        throw this.source.error(args[i]!.at, reason);
      }
      const found = this.infer(args[i]!);
      if (!unify(arrow.from, found)) {
        const [wanted, given] = [printGuess(arrow.from), printGuess(found)];
        const reason =
          wanted.includes("?") && given.includes("?")
            ? `no simple type fits argument ${i + 1} of ${callee()}`
            : `argument ${i + 1} of ${callee()} must have type ${wanted}, but has type ${given}`;
        throw this.source.error(args[i]!.at, reason);
      }
      type = arrow.to;
    }
    return type;
  }

  build(expression: Expression): Term {
    if (expression.kind === "name")
      return (this.known(expression) ?? this.inferred(expression)).term;
    if (expression.kind === "lambda") {
      const { variable, body } = expression;
      const { name, type } = variable;
      const term = abs(
        { name, type },
        this.under(variable, () => this.build(body)),
      );
      // Refuses a run of binders whose type is over the limit.
      arrowType(this.source, expression.at, [term.type]);
      return term;
    }
    return apply(
      this.build(expression.head),
      expression.args.map((arg) => this.build(arg)),
    );
  }

  private under<T>({ name, type }: Declaration, visit: () => T): T {
    if (!this.binders.has(name)) this.binders.set(name, []);
    const shadowed = this.binders.get(name)!;
    shadowed.push({ level: this.depth++, type });
    const result = visit();
    shadowed.pop();
    this.depth--;
    return result;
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
