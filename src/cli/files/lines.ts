import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import type { Lines } from "../../certificate/parse.js";
import { InputError } from "../../support/errors.js";
import { NotUtf8, onFile } from "../failure.js";

const BLOCK = 2 ** 17;
const NEWLINE = 10;
/** A string cannot hold much more, and the checker refuses a line long before that. */
export const MAX_STRING_BYTES = 500 * 2 ** 20;

/** The lines of a regular file, which stay on the disk: only where each starts is in memory. */
export class FileLines implements Lines {
  /** With one more, as if a line followed the last. */
  private readonly starts = [0];
  private stats: Stats | undefined = undefined;
  private window: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };
  private readonly buffer = Buffer.allocUnsafe(2 * BLOCK);

  constructor(private readonly file: string) {
    const { starts } = this;
    let start = 0;
    for (let bytes; (bytes = this.read(start, 2 * BLOCK)).length > 0;) {
      // A character that may go on in the next block is left for that.
      const end = bytes.length < 2 * BLOCK ? bytes.length : startOfLastCharacter(bytes);
      if (!isUtf8(bytes.subarray(0, end))) throw new NotUtf8(file);
      for (let i = -1; (i = bytes.indexOf(NEWLINE, i + 1)) >= 0 && i < end;)
        starts.push(start + i + 1);
      start += end;
    }
    starts.push(start + 1);
  }

  get length(): number {
    return this.starts.length - 1;
  }

  at(i: number): string {
    const start = this.starts[i]!;
    const end = Math.min(this.starts[i + 1]! - 1, start + MAX_STRING_BYTES);
    let { window } = this;
    if (start < window.start || end > window.start + window.bytes.length) {
      const from = start - (start % BLOCK);
      window = { start: from, bytes: this.read(from, Math.max(end - from, 2 * BLOCK)) };
      this.window = window;
    }
    return window.bytes.toString("utf8", start - window.start, end - window.start);
  }

  *[Symbol.iterator](): Generator<string> {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }

  /** The bytes are good until the next call. What is shown must be what was checked. */
  private read(start: number, length: number): Buffer {
    const { file } = this;
    const buffer = length > this.buffer.length ? Buffer.allocUnsafe(length) : this.buffer;
    return onFile("read", file, () => {
      const descriptor = openSync(file, "r");
      try {
        let size = 0;
        for (let n = 1; n > 0 && size < length; size += n)
          n = readSync(descriptor, buffer, size, length - size, start + size);
        const now = fstatSync(descriptor);
        const first = (this.stats ??= now);
        if (now.ino !== first.ino || now.size !== first.size || now.ctimeMs !== first.ctimeMs)
          throw new InputError("it changed while it was read", { file });
        return buffer.subarray(0, size);
      } finally {
        closeSync(descriptor);
      }
    });
  }
}

function startOfLastCharacter(bytes: Buffer): number {
  let i = bytes.length - 1;
  while (i > bytes.length - 4 && bytes[i]! >> 6 === 0b10) i--;
  return i;
}
