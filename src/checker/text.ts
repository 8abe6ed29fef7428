// Bytes to text: a certificate line by line, a benchmark whole.
import { MAX_SIZE } from "./json.js";
import { reject } from "./kernel/rejection.js";

const CHUNK = 2 ** 16;

/** Both kinds of file start with a byte-order mark or with ASCII, so two bytes tell. */
function encoding([first, second]: Iterable<number>): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Bytes that do not decode become U+FFFD, which the ARI reader allows only in comments. */
export function decodeLeniently(bytes: Uint8Array): string {
  return new TextDecoder(encoding(bytes), { ignoreBOM: true }).decode(bytes);
}

/** Cuts what it is given into lines, which only LF ends, and numbers them from 1. */
export class Lines {
  private number = 0;
  /** What has come since the last LF. */
  private pending = "";
  /** The bytes that wait until the encoding is known. */
  private start: number[] = [];
  private decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(private readonly accept: (line: string, number: number) => void) {}

  line(line: string): void {
    this.accept(++this.number === 1 ? line.replace(/^\uFEFF/, "") : line, this.number);
  }

  text(text: string): void {
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      this.line(this.pending + text.slice(start, end));
      this.pending = "";
    }
    this.pending += text.slice(start);
    if (this.pending.length > MAX_SIZE) reject("size-limit");
  }

  bytes(bytes: Uint8Array): void {
    if (this.decoder === undefined) {
      const start = [...this.start, ...bytes.subarray(0, 2)];
      if (start.length < 2) return void (this.start = start);
      this.decoder = new TextDecoder(encoding(start), { fatal: true, ignoreBOM: true });
      this.decode(Uint8Array.from(this.start.splice(0)));
    }
    for (let at = 0; at < bytes.length; at += CHUNK) this.decode(bytes.subarray(at, at + CHUNK));
  }

  end(): void {
    this.decode();
    this.line(this.pending + String.fromCharCode(...this.start));
  }

  /** With no bytes, it makes sure that no character is cut off. */
  private decode(bytes?: Uint8Array): void {
    let text;
    try {
      text = this.decoder?.decode(bytes, { stream: bytes !== undefined });
    } catch {
      reject("encoding");
    }
    this.text(text ?? "");
  }
}
