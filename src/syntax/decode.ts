import { isUtf8 } from "node:buffer";

/**
 * Text from bytes as editors save them: UTF-8 or UTF-16, with or without a byte-order mark. Bytes
 * that are not UTF-8 are Latin-1, so an old comment does not spoil the names around it.
 */
export function decode(input: Uint8Array): string {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return bytes.toString("utf16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (part) => {
    const raw = Buffer.from(part, "latin1");
    return isUtf8(raw) ? raw.toString("utf8") : part;
  });
}
