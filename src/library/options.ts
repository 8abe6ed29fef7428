// JavaScript callers have no compiler to tell them of a wrong option.
import type { Form } from "../certificate/layout.js";
import { NOTATIONS, type NotationName } from "../report/printer.js";

/** Whether a value that was given is one that the option takes. */
type Test = (value: unknown) => boolean;

export type Tests<Options> = { readonly [Name in keyof Options]-?: Test };

export const oneOf =
  (values: readonly unknown[]): Test =>
  (value) =>
    values.includes(value);

export const wholeNumber =
  (least: number): Test =>
  (value) =>
    Number.isSafeInteger(value) && (value as number) >= least;

export const isSeconds: Test = (value) => typeof value === "number" && value > 0;
export const isText: Test = (value) => typeof value === "string";
export const isFlag: Test = (value) => typeof value === "boolean";
export const isForm: Test = oneOf(["json", "jsonl"] satisfies Form[]);
export const isNotation: Test = oneOf(NOTATIONS);

export interface NotationOption {
  /** How the terms of the result are written; "ari" by default. */
  readonly notation?: NotationName;
}

/** Refuses a wrong value. Unknown keys pass, as the first release let them. */
export function demandValues<Options extends object>(
  options: Options,
  tests: Tests<Options>,
): void {
  for (const [name, test] of Object.entries<Test>(tests)) {
    const value: unknown = options[name as keyof Options];
    if (value !== undefined && !test(value))
      throw new TypeError(`${value as string} is no value for the option ${name}`);
  }
}

/** Refuses a wrong value, and a misspelt option. */
export function demand<Options extends object>(options: Options, tests: Tests<Options>): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(tests, name));
  if (unknown !== undefined)
    throw new TypeError(`there is no option ${unknown}, only ${Object.keys(tests).join(", ")}`);
  demandValues(options, tests);
}
