import * as job from "../jobs/classify.js";
import { classifyData, type ClassifyData } from "../report/classify.js";
import { printerFor } from "../report/printer.js";
import { demandValues, isNotation, type NotationOption } from "./options.js";
import { using, type System } from "./system.js";

export interface Classification extends ClassifyData {
  /** What the command prints on stderr, which is the system's own `warnings`. */
  readonly warnings: string[];
}

// The first form lets `systems.map(classify)` compile.
export function classify(system: System): Classification;
export function classify(system: System, options: NotationOption): Classification;
export function classify(system: System, options: NotationOption = {}): Classification {
  demandValues(options, { notation: isNotation });
  return using(system, (rules) => ({
    ...classifyData(rules, job.classify(rules), printerFor(options.notation, rules)),
    warnings: [...rules.warnings],
  }));
}
