// From the value of `--system` or `--transformed` to the system that each certificate is about.
import { readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { buffer } from "node:stream/consumers";
import { readAri, type AriFile, type Translation } from "./ari.js";
import { isFolder, pairing, search, stem, Unreadable } from "./folders.js";
import { about, reject, Rejection } from "./kernel/index.js";

/** A reader for the systems that are not strict ARI. A verdict that rests on it says so. */
export interface Translator {
  /** The values of `--dialect`. */
  dialects: readonly string[];
  /** Whether this regular file, in a folder of systems, is one. */
  isSystem(path: string): Promise<boolean>;
  /** What it throws is the error of the file, so the message should name file and line. */
  translate(bytes: Uint8Array, file: string, dialect?: string): Promise<Translation>;
}

export type Reading = { translator?: Translator; dialect?: string };

/** Runs something, and makes whatever it throws the error of this file. */
async function blaming<T>(file: string, run: () => T | Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    throw new Unreadable(file, error);
  }
}

export interface Systems {
  /** Throws `Unreadable`, or a `Rejection` if the certificate has no system. */
  of(certificate: string): Promise<AriFile | undefined>;
  /** The absolute paths of all. */
  paths: string[];
  /** Those that no certificate has asked for, each as its name or its error. */
  unused: Set<string | Unreadable>;
}

export async function systems(path: string | undefined, reading: Reading): Promise<Systems> {
  if (path !== undefined && (await blaming(path, () => isFolder(path))))
    return inFolder(path, reading);
  const system = path === undefined ? undefined : await blaming(path, () => read(path, reading));
  return {
    of: () => Promise.resolve(system),
    paths: path ? [resolve(path)] : [],
    unused: new Set(),
  };
}

async function inFolder(root: string, reading: Reading): Promise<Systems> {
  const test = (path: string): Promise<boolean> | undefined => reading.translator?.isSystem(path);
  const { names, errors } = await search(root, { extension: /\.ari$/i, test });
  if (errors.has("")) throw errors.get("")!;
  const unused = new Set(names.map((name) => errors.get(name) ?? name));
  const fitting = pairing(names);

  async function of(certificate: string): Promise<AriFile> {
    // The system may well be there, in a folder that could not be listed.
    const closed = [...errors.keys()].find((folder) => certificate.startsWith(folder + sep));
    const [name, other] = closed ? [closed] : fitting(certificate);
    if (!name) reject("no-system", { expected: join(root, `${stem(certificate)}.ari`) });
    const path = join(root, name);
    if (other) reject("no-system", { found: path, "and also": join(root, other) });
    unused.delete(errors.get(name) ?? name);
    if (errors.has(name)) throw errors.get(name)!;
    return blaming(path, () => read(path, reading));
  }
  return { of, paths: names.map((name) => resolve(root, name)), unused };
}

async function read(file: string, { translator, dialect }: Reading): Promise<AriFile> {
  const bytes = file === "-" ? await buffer(process.stdin) : readFileSync(file);
  const fault = syntaxError(bytes, file);
  if (!fault) return bytes;
  if (!translator) throw fault;
  const translation = await translator.translate(bytes, file, dialect);
  // Only plain data can go to a worker. The reader is trusted even if it names no format.
  const { ari, translatedFrom, plainMatching, warnings } = translation;
  const flaw = syntaxError(ari, `the translation of ${file}`);
  if (flaw) throw flaw;
  return { ari, translatedFrom: translatedFrom || "another format", plainMatching, warnings };
}

/** A system that is too deep for this stack is left to the check, which has a larger one. */
function syntaxError(system: AriFile, file: string): Rejection | undefined {
  try {
    about({ file }, () => readAri(system));
  } catch (error) {
    if (error instanceof Rejection) return error;
  }
  return undefined;
}
