import { InputError } from "../support/errors.js";

/** The text of a certificate that is given as text or as the bytes of a file. */
export function certificateOf(content: string | Uint8Array): string {
  if (typeof content === "string") return content;
  if (!(content instanceof Uint8Array))
    throw new TypeError("expected the text of a certificate, or its bytes");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(content);
  } catch {
    throw new InputError("a certificate must be UTF-8", { file: "<certificate>" });
  }
}
