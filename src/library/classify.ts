import * as job from "../jobs/classify.js";
import { classifyData, type ClassifyData } from "../report/classify.js";
import { printerFor } from "../report/printer.js";
import { demandValues, isNotation, sift, type NotationOption, type Warned } from "./options.js";
import { using, type System } from "./system.js";

export type Classification = ClassifyData & Warned;

// The first form lets `systems.map(classify)` compile.
export function classify(system: System): Classification;
export function classify(system: System, options: NotationOption): Classification;
export function classify(system: System, options: NotationOption = {}): Classification {
  demandValues(options, { notation: isNotation });
  const warnings: string[] = [];
  const { notation } = sift(options, { notation: isNotation }, warnings);
  return using(system, (rules) => ({
    ...classifyData(rules, job.classify(rules), printerFor(notation, rules)),
    warnings,
  }));
}
