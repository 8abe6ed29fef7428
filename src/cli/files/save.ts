// Writes where a shell's `>` would, but whole or not at all.
import { randomUUID } from "node:crypto";
import { accessSync, closeSync, constants, fchmodSync, fchownSync, mkdirSync } from "node:fs";
import { openSync, renameSync, rmSync, statSync, writeSync, type BigIntStats } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { onFile } from "../failure.js";
import { writeAll } from "../output.js";
import { removeOnExit } from "../supervisor.js";
import { descriptorOf, realPath, statAt } from "./identity.js";
import { overwrite } from "./overwrite.js";

type Write = (text: string) => void;
/** `amend` writes over the start. It is missing where what was sent cannot be taken back. */
type Fill<T> = (write: Write, amend?: Write) => T;

export function save(file: string, text: string): void {
  saveStream(file, (write) => write(text));
}

/** Makes the file's folder if need be. `-` is stdout. */
export function saveStream<T>(file: string, fill: Fill<T>): T {
  return onFile("write", file === "-" ? "<stdout>" : file, () => {
    // The shell opened it, perhaps to append, and opening it again would start it afresh.
    const descriptor = descriptorOf(file);
    if (descriptor !== undefined) return buffered(descriptor, fill);
    assertWritable(file);
    const old = statAt(file);
    // A device or a pipe must not be replaced by a file.
    if (old && !old.isFile()) return using(openSync(file, "w"), (open) => buffered(open, fill));
    return replace(realPath(file), old, fill);
  });
}

/** Refuses now a file that could not be saved after a long job. */
export function assertWritable(file: string): void {
  if (descriptorOf(file) !== undefined) return;
  onFile("write", file, () => {
    const old = statAt(file);
    if (!old) return accessSync(nearestFolder(realPath(file)), constants.W_OK);
    // Opening a folder words the fault; opening a pipe would disturb its reader.
    if (old.isDirectory()) closeSync(openSync(file, "r+"));
    accessSync(old.isFile() ? realPath(file) : file, constants.W_OK);
  });
}

/** The nearest ancestor that exists, or else the root: a missing drive is its own parent. */
export function nearestFolder(path: string, exists = isThere, parentOf = dirname): string {
  const parent = parentOf(path);
  return parent === path || exists(parent) ? parent : nearestFolder(parent, exists, parentOf);
}

function isThere(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false }) !== undefined;
}

function replace<T>(target: string, old: BigIntStats | undefined, fill: Fill<T>): T {
  const folder = dirname(target);
  mkdirSync(folder, { recursive: true });
  // A new file would part from the old one's other names, and needs the right to make it.
  let inPlace = old !== undefined && (old.nlink > 1 || !mayWrite(folder));
  const name = `.${basename(target).slice(0, 50)}.${randomUUID().slice(0, 8)}.partial`;
  const partial = join(inPlace && !mayWrite(folder) ? tmpdir() : folder, name);
  removeOnExit(partial);
  try {
    const result = using(openSync(partial, "wx", old && 0o600), (descriptor) => {
      inPlace ||= old !== undefined && !takesAfter(descriptor, old);
      return buffered(descriptor, fill, true);
    });
    if (inPlace) overwrite(target, partial);
    else renameSync(partial, target);
    return result;
  } finally {
    rmSync(partial, { force: true });
  }
}

function mayWrite(folder: string): boolean {
  return succeeds(() => accessSync(folder, constants.W_OK));
}

/** Gives a new file the owner and mode of the old one, if this user may. */
function takesAfter(descriptor: number, { uid, gid, mode }: BigIntStats): boolean {
  return succeeds(() => {
    fchownSync(descriptor, Number(uid), Number(gid));
    fchmodSync(descriptor, Number(mode));
  });
}

function succeeds(call: () => void): boolean {
  try {
    call();
    return true;
  } catch {
    return false;
  }
}

function using<T>(descriptor: number, work: (descriptor: number) => T): T {
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

const BUFFER_BYTES = 2 ** 20;

function buffered<T>(descriptor: number, fill: Fill<T>, isOwnFile: boolean = false): T {
  const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  let used = 0;
  const flush = (): void => {
    writeAll(descriptor, buffer.subarray(0, used));
    used = 0;
  };
  const write: Write = (text) => {
    const most = text.length * 3;
    if (used + most > BUFFER_BYTES) flush();
    if (most > BUFFER_BYTES) writeAll(descriptor, Buffer.from(text));
    else used += buffer.write(text, used);
  };
  const amend: Write = (text) => {
    flush();
    writeSync(descriptor, text, 0);
  };
  const result = fill(write, isOwnFile ? amend : undefined);
  flush();
  return result;
}
