// From the paths on the command line to certificates, and to the system that each is about.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { readAri } from "./ari.js";
import { about, reject } from "./kernel/index.js";

export const CERTIFICATE = /\.jsonl?$/i;

type PassOver = (why: string) => void;

export const isFolder = (path: string): boolean => path !== "-" && statSync(path).isDirectory();

/** The relative paths of the wanted files at any depth. What cannot be read is passed over. */
export function search(root: string, wanted: RegExp, passOver: PassOver): string[] {
  function visit(name: string, above: readonly string[]): string[] {
    const path = join(root, name);
    try {
      const stats = statSync(path, { bigint: true });
      if (stats.isDirectory()) {
        // A link may lead back to a folder above it.
        const folder = `${stats.dev} ${stats.ino}`;
        const entries = above.includes(folder) ? [] : readdirSync(path).sort();
        const shown = entries.filter((entry) => !entry.startsWith("."));
        return shown.flatMap((entry) => visit(join(name, entry), [...above, folder]));
      }
      if (wanted.test(name) && stats.isFile()) return [name];
      if (wanted.test(name)) passOver(`${path} is not a regular file`);
    } catch (error) {
      passOver((error as Error).message);
    }
    return [];
  }
  return visit("", []);
}

/** The value of `--system` or `--transformed`: the file for a certificate, and those left over. */
export type Systems = { of(certificate: string): Uint8Array | undefined; unused: Set<string> };

export async function systems(path: string | undefined, passOver: PassOver): Promise<Systems> {
  if (path === undefined) return { of: () => undefined, unused: new Set() };
  if (!isFolder(path)) {
    const bytes = path === "-" ? await buffer(process.stdin) : readFileSync(path);
    about({ file: path }, () => readAri(bytes));
    return { of: () => bytes, unused: new Set() };
  }
  const names = new Set(search(path, /\.ari$/, passOver));
  const unused = new Set(names);
  // ex.json, ex.ari.json and ex.part2.jsonl all belong to ex.ari.
  const of = (certificate: string): Uint8Array => {
    const stem = certificate.replace(CERTIFICATE, "");
    const candidates = [stem, stem.replace(/\.part\d+$/, "")].flatMap((s) => [`${s}.ari`, s]);
    const name = candidates.find((candidate) => names.has(candidate));
    if (name === undefined) reject("no-system", { expected: join(path, `${stem}.ari`) });
    unused.delete(name);
    return readFileSync(join(path, name));
  };
  return { of, unused };
}
