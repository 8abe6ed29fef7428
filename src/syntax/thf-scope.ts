// Which way to read `^ [X: a] : f @ X`, where TPTP's grammar and hrsterm's differ.
import { InputError } from "../support/errors.js";
import { free, symbol } from "../term/term.js";
import { attempt, type Source } from "./source.js";
import { PLAIN_SPELLING } from "./spelling.js";
import type { Declaration, Name } from "./surface.js";
import type { Reading } from "./thf-formula.js";
import { Elaborator } from "./typing.js";

export type Readings =
  | { readonly only: Reading }
  | { readonly at: number; readonly tptp: Reading | InputError; readonly hrsterm: Reading };

interface Typings {
  readonly sorts: readonly Name[];
  readonly symbols: readonly Declaration[];
}

const BOTH = "this is well typed whether the body of ^ ends before the next @ or reaches past it";

/** For each equation, the reading that is well typed. Where both are, the file's others decide. */
export function chooseReadings(
  source: Source,
  typings: Typings,
  equations: readonly Readings[],
): Reading[] {
  const sorts = typings.sorts.map(({ name }) => name);
  const symbols = new Map(typings.symbols.map(({ name, type }) => [name, symbol(name, type)]));
  const undeclared = (reading: Reading): Name | undefined =>
    reading.symbols.find(({ name }) => !symbols.has(name));
  const isTyped = (reading: Reading | InputError): reading is Reading => {
    if (reading instanceof InputError || undeclared(reading)) return false;
    const variables = new Map(reading.variables.map(({ name, type }) => [name, free(name, type)]));
    const trial = source.afresh();
    const elaborator = new Elaborator(trial, { sorts, symbols, variables }, PLAIN_SPELLING);
    const terms = attempt(trial, () => elaborator.terms([reading.lhs, reading.rhs]));
    return !(terms instanceof InputError);
  };
  const typed = equations.map((readings) =>
    "only" in readings ? {} : { tptp: isTyped(readings.tptp), hrsterm: isTyped(readings.hrsterm) },
  );
  const isHrsterm =
    typed.some(({ tptp, hrsterm }) => hrsterm && !tptp) &&
    !typed.some(({ tptp, hrsterm }) => tptp && !hrsterm);

  const choose = (readings: Readings, i: number): Reading => {
    if ("only" in readings) return readings.only;
    const { tptp, hrsterm } = typed[i]!;
    if (tptp && hrsterm) {
      const taken = isHrsterm
        ? "it reaches past it, as elsewhere in this file; for TPTP's reading, use --dialect tptp"
        : "it ends there, as in TPTP; for the other reading, use --dialect hrsterm";
      source.warn(readings.at, `${BOTH}; ${taken}`);
    }
    const reaches = tptp === hrsterm ? isHrsterm : hrsterm;
    return reaches || readings.tptp instanceof InputError ? readings.hrsterm : readings.tptp;
  };
  return equations.map(choose).map((reading) => {
    const { name, at } = undeclared(reading) ?? {};
    if (at === undefined) return reading;
    throw source.error(at, `the symbol ${name} is not declared by thf(…, type, ${name}: …)`);
  });
}
