import type { Form } from "../certificate/layout.js";
import { certificateText } from "../certificate/writer.js";
import type { System } from "../system/system.js";
import * as rules from "../system/transform.js";

export interface Transformed {
  /** The well-behaved system with the same HRS reading. */
  readonly system: rules.Transformation["system"];
  readonly changed: readonly rules.TransformedRule[];
  /** Only if a form was asked for. */
  readonly certificate?: string;
}

export function transform(original: System, form?: Form): Transformed {
  const transformation = rules.transform(original);
  const { system } = transformation;
  return {
    system,
    changed: system.rules.filter(({ changes }) => changes.length > 0),
    certificate:
      form && certificateText({ system, transformation }, { command: "transform" }, form, () => {}),
  };
}
