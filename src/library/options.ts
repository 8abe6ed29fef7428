// JavaScript callers have no compiler to tell them of a wrong option.
import type { Form } from "../certificate/layout.js";
import { NOTATIONS, type NotationName } from "../report/printer.js";
import { MAX_SECONDS } from "../support/limits.js";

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

export interface CertificateOption {
  /** The form of the certificate; "json" by default. */
  readonly certificate?: Form;
}

export interface Warned {
  /** What the command would warn of, or refuse. Those of the system's file are in the system. */
  readonly warnings: readonly string[];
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

/**
 * For a function that has always let unknown keys pass. It keeps the options that pass their test,
 * and warns of the others: a call that gave a new option some other value must not begin to throw.
 */
export function sift<Options extends object>(
  options: Options,
  tests: Tests<Options>,
  warnings: string[],
): Options {
  const kept: Partial<Options> = {};
  for (const [name, test] of Object.entries<Test>(tests)) {
    const value = options[name as keyof Options];
    if (value === undefined) continue;
    if (test(value)) kept[name as keyof Options] = value;
    else warnings.push(`the option ${name} has a value that it does not take, so it is ignored`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !Object.hasOwn(tests, name))
      warnings.push(`there is no option ${name}, so it is ignored`);
  }
  return kept as Options;
}

/** Values that the library has always taken, and that the commands refuse. */
export function oddValues({ seed, timeout }: { seed?: number; timeout?: number }): string[] {
  return [
    ...(seed !== undefined && seed < 0 ? ["the command line takes no seed below 0"] : []),
    ...(timeout !== undefined && timeout > MAX_SECONDS
      ? ["the command line takes no timeout of over a million seconds"]
      : []),
  ];
}
