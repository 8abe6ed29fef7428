import * as job from "../jobs/transform.js";
import { transformData, type TransformData } from "../report/transform.js";
import { using, wrap, type System } from "./system.js";

export interface Transformation extends TransformData {
  readonly system: System;
  readonly certificate: string;
}

/** The well-behaved system with the same HRS reading. */
export function transform(system: System): Transformation {
  return using(system, (rules) => {
    const result = job.transform(rules, "json");
    return {
      system: wrap(result.system),
      ...transformData(result),
      certificate: result.certificate!,
    };
  });
}
