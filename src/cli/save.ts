import {
  accessSync,
  constants,
  closeSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { parentPort } from "node:worker_threads";
import { formOf } from "../certificate/layout.js";
import { CertificateWriter, type Subject } from "../certificate/writer.js";
import type { Origin } from "../generated/types.js";
import { onFile } from "./failure.js";
import { writeAll } from "./output.js";

type Fill<T> = (write: (text: string) => void) => T;

const BUFFER_BYTES = 2 ** 20;

function buffered<T>(descriptor: number, fill: Fill<T>): T {
  const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  let used = 0;
  const flush = (): void => {
    writeAll(descriptor, buffer.subarray(0, used));
    used = 0;
  };
  const result = fill((text) => {
    const most = text.length * 3;
    if (used + most > BUFFER_BYTES) flush();
    if (most > BUFFER_BYTES) writeAll(descriptor, Buffer.from(text));
    else used += buffer.write(text, used);
  });
  flush();
  return result;
}

function into<T>(path: string, mode: number | undefined, fill: Fill<T>): T {
  const descriptor = openSync(path, "w", mode);
  try {
    return buffered(descriptor, fill);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a file whole or not at all, making its folder if need be. `-` is stdout. */
export function saveStream<T>(file: string, fill: Fill<T>): T {
  return onFile("write", file, () => {
    if (file === "-") return buffered(1, fill);
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (existing && !existing.isFile()) return into(file, undefined, fill);
    const target = existing ? realpathSync(file) : file;
    mkdirSync(dirname(target), { recursive: true });
    const partial = join(
      dirname(target),
      `.${basename(target).slice(0, 100)}.${process.pid}.partial`,
    );
    // The main thread removes it if a signal stops this one.
    parentPort?.postMessage(partial);
    try {
      const result = into(partial, existing?.mode, fill);
      renameSync(partial, target);
      return result;
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/** Refuses now a file that could not be saved after a long job. */
export function assertWritable(file: string): void {
  if (file === "-") return;
  onFile("write", file, () => {
    let path = file;
    while (!statSync(path, { throwIfNoEntry: false })) path = dirname(path);
    const isFolder = statSync(path).isDirectory();
    // A folder in place of the file, or a file in place of a folder: opening it words the fault.
    if (isFolder === (path === file)) closeSync(openSync(file, "r+"));
    else accessSync(path, constants.W_OK);
  });
}

export function save(file: string, text: string): void {
  saveStream(file, (write) => write(text));
}

/** Streams a certificate to a file, in the form that its extension asks for. */
export function saveCertificate<T>(
  file: string,
  subject: Subject,
  origin: Origin,
  fill: (writer: CertificateWriter) => T,
): T {
  return saveStream(file, (write) => {
    const writer = new CertificateWriter(subject, origin, formOf(file), write);
    const result = fill(writer);
    writer.end();
    return result;
  });
}
