import * as job from "../jobs/classify.js";
import { classifyData, type ClassifyData } from "../report/classify.js";
import { using, type System } from "./system.js";

export type Classification = ClassifyData;

export function classify(system: System): Classification {
  return using(system, (rules) => classifyData(rules, job.classify(rules)));
}
