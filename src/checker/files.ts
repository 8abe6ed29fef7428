// Bytes to text: a certificate line by line, a benchmark whole.
import { isUtf8 } from "node:buffer";
import { readFileSync, readSync } from "node:fs";
import { MAX_SIZE } from "./json.js";
import { reject } from "./kernel/rejection.js";

const CHUNK = 2 ** 16;

export function* readLines(descriptor: number): Generator<string> {
  /** What has been read since the last newline. */
  let pending: Buffer[] = [];
  let size = 0;
  for (let chunk = read(descriptor); chunk.length > 0; chunk = read(descriptor)) {
    const end = chunk.lastIndexOf("\n");
    if (end >= 0) {
      yield* decode(Buffer.concat([...pending, chunk.subarray(0, end)]));
      [pending, size] = [[], 0];
    }
    pending.push(Buffer.from(chunk.subarray(end + 1)));
    if ((size += chunk.length - end - 1) > MAX_SIZE) reject("size-limit");
  }
  yield* decode(Buffer.concat(pending));
}

function read(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(CHUNK);
  for (;;) {
    try {
      return buffer.subarray(0, readSync(descriptor, buffer));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error; a non-blocking one may be empty for now.
      if (code === "EOF") return buffer.subarray(0, 0);
      if (code !== "EAGAIN") reject("unreadable", { cause: message });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

export function decode(bytes: Buffer): string[] {
  return isUtf8(bytes) ? bytes.toString().split("\n") : reject("encoding");
}

/** UTF-16 or UTF-8. Other bytes become U+FFFD, which the ARI reader allows only in comments. */
export function readSystem(path: string): string {
  const bytes = readFileSync(path);
  const start = bytes.toString("hex", 0, 2);
  if (/^(fffe|..00)/.test(start)) return new TextDecoder("utf-16le").decode(bytes);
  if (/^(feff|00..)/.test(start)) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString();
}
