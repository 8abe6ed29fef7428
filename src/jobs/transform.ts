import { accepted, refusalOf, type Refusal } from "../certificate/accepted.js";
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

const WHAT = "the certificate of the transformation";

/** Fails unless the checker accepts the certificate that is asked for. */
export function transform(original: System, form?: Form): Transformed {
  const result = unchecked(original, form);
  if (result.certificate !== undefined) accepted(result.certificate, WHAT);
  return result;
}

/** For a caller that has a use for the new rules even if the checker refuses their certificate. */
export function transformAnyway(
  original: System,
  form: Form,
): Required<Transformed> & { readonly refusal?: Refusal } {
  const result = unchecked(original, form) as Required<Transformed>;
  return { ...result, refusal: refusalOf(result.certificate, WHAT) };
}

function unchecked(original: System, form?: Form): Transformed {
  const transformation = rules.transform(original);
  const { system } = transformation;
  return {
    system,
    changed: system.rules.filter(({ changes }) => changes.length > 0),
    certificate:
      form && certificateText({ system, transformation }, { command: "transform" }, form, () => {}),
  };
}
