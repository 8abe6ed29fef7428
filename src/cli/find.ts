import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import { InputError } from "../support/errors.js";
import { freshName } from "../support/text.js";
import { looksLikeSystem } from "../syntax/read.js";
import { onFile } from "./failure.js";

export const packageFile: string = createRequire(import.meta.url).resolve("hrscert/package.json");

/** The bundled examples, by a short path where there is one. */
export function examplesFolder(): string {
  const folder = join(dirname(packageFile), "certs");
  const near = relative(".", folder) || ".";
  return near.startsWith("..") ? folder : near;
}

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** The files below a folder in a fixed order, without hidden ones and editors' backups. */
export function filesBelow(folder: string, visited: Set<string> = new Set()): string[] {
  const real = onFile("read", folder, () => realpathSync(folder));
  if (visited.has(real)) return [];
  visited.add(real);
  return onFile("read", folder, () => readdirSync(folder))
    .filter((name) => !/^\.|^node_modules$|^__MACOSX$|~$|\.(bak|orig)$/.test(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      return isFolder(path) ? filesBelow(path, visited) : [path];
    });
}

function isBenchmark(file: string): boolean {
  if (/\.(ari|trs|hrs|xml)$/i.test(file)) return true;
  try {
    if (!statSync(file).isFile()) return false;
    const [descriptor, start] = [openSync(file, "r"), Buffer.alloc(8192)];
    const length = readSync(descriptor, start);
    closeSync(descriptor);
    return looksLikeSystem(start.subarray(0, length));
  } catch {
    return false;
  }
}

export interface Benchmark {
  readonly file: string;
  /** A relative path without extension, unique in one run, for what is made from the file. */
  readonly stem: string;
}

/** The given files, and the benchmarks in the given folders. */
export function findBenchmarks(paths: readonly string[]): Benchmark[] {
  const stems = new Set<string>();
  const benchmark = (file: string, name: string): Benchmark => {
    const stem = freshName(name.replace(/(?<=[^/\\])\.\w+$/, ""), (other) =>
      stems.has(other.toLowerCase()),
    );
    stems.add(stem.toLowerCase());
    return { file, stem };
  };
  return paths.flatMap((path) => {
    if (!isFolder(path)) return [benchmark(path, path === "-" ? "stdin" : basename(path))];
    const files = filesBelow(path).filter(isBenchmark);
    if (files.length > 0) return files.map((file) => benchmark(file, relative(path, file)));
    throw new InputError("this folder holds no benchmarks: no .ari, .trs, .hrs or .xml file", {
      file: path,
    });
  });
}
