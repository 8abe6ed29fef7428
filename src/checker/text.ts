// Bytes to text: a certificate line by line, a benchmark whole.
import { LIMITS, reject } from "./kernel/index.js";

const CHUNK = 2 ** 16;

/** Both kinds of file start with a byte-order mark or with ASCII. No UTF-8 starts like these. */
function encoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

/** Bytes that do not decode become U+FFFD, which the ARI reader allows only in comments. */
export function decodeLeniently(bytes: Uint8Array): string {
  return new TextDecoder(encoding(bytes), { ignoreBOM: true }).decode(bytes);
}

/** Cuts what it is given into lines, which only LF ends. */
export class Lines {
  /** What has come since the last LF. */
  private pending = "";
  private decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(private readonly accept: (line: string) => void) {}

  text(text: string): void {
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      this.accept(this.pending + text.slice(start, end));
      this.pending = "";
    }
    this.pending += text.slice(start);
    if (this.pending.length > LIMITS.characters) reject("size-limit");
  }

  bytes(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += CHUNK) {
      this.decoder ??= new TextDecoder(encoding(bytes), { fatal: true, ignoreBOM: true });
      const chunk = bytes.subarray(at, at + CHUNK);
      // Decoding is faster where no character can go on in the next chunk.
      this.decode(chunk, this.decoder.encoding !== "utf-8" || chunk.at(-1)! >= 0x80);
    }
  }

  end(): void {
    this.decode();
    this.accept(this.pending);
  }

  /** With no bytes, it makes sure that no character is cut off. */
  private decode(bytes?: Uint8Array, stream = false): void {
    let text;
    try {
      text = this.decoder?.decode(bytes, { stream });
    } catch {
      reject("encoding");
    }
    this.text(text ?? "");
  }
}
