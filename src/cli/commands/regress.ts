import { relative, sep } from "node:path";
import type { Command } from "commander";
import { regress, regressForged, type Regression } from "../../jobs/regress/regress.js";
import { InputError } from "../../support/errors.js";
import { count } from "../../support/text.js";
import { Exit, gravest } from "../exit.js";
import { failureOf, NotUtf8, report } from "../failure.js";
import { examplesFolder, filesBelow, isFolder } from "../find.js";
import { loadCertificate } from "../load.js";
import { command, jsonOption, type Finish } from "../options.js";
import { ClosedPipe, print, printJson, progress } from "../output.js";
import { saveStream } from "../save.js";

interface Options {
  update?: boolean;
  json?: boolean;
}

const HEADLINES: Record<Regression["kind"], string> = {
  unchanged: "unchanged",
  rejected: "the stored certificate is REJECTED",
  unsupported: "the stored certificate is UNSUPPORTED",
  invalid: "a step is now invalid",
  different: "a valid but different choice",
  appeared: "a reduct appeared",
  vanished: "a reduct vanished",
};

export function regressCommand(finish: Finish): Command {
  return command("regress", "derive stored certificates again, and compare", "pinned/")
    .argument("[dir]", "a folder of certificates, or one certificate (default: the bundled ones)")
    .option("--update", "replace a certificate that differs, if the checker accepts the new one")
    .addOption(jsonOption())
    .action((path: string | undefined, options: Options) =>
      finish(run(path ?? examplesFolder(), options)),
    );
}

function run(path: string, options: Options): Exit {
  const files = isFolder(path)
    ? filesBelow(path).filter((file) => /\.jsonl?$/i.test(file))
    : [path];
  if (files.length === 0) {
    throw new InputError(
      "this folder holds no .json or .jsonl certificates; `hrscert audit --out` writes some",
      { file: path },
    );
  }
  const tally = { files: files.length, unchanged: 0, updated: 0, failed: 0 };
  const codes = files.map((file, i): Exit => {
    progress(`[${i}/${files.length}] ${file}`);
    try {
      const isForged = relative(path, file).split(sep).includes("forged");
      const { kind, updated } = one(file, isForged, options);
      tally[updated ? "updated" : kind === "unchanged" ? kind : "failed"]++;
      if (updated || kind === "unchanged") return Exit.done;
      return kind === "unsupported" ? Exit.unsupported : Exit.wrong;
    } catch (error) {
      if (error instanceof ClosedPipe) throw error;
      if (options.json) printJson({ file, error: failureOf(error).message });
      tally.failed++;
      return report(error);
    }
  });
  const { unchanged, updated, failed } = tally;
  if (options.json) printJson({ summary: tally });
  else
    print(
      `${count(files.length, "certificate")}: ${unchanged} unchanged, ${updated} updated, ${failed} failed`,
    );
  return gravest(codes);
}

function examine(file: string, isForged: boolean): Regression {
  try {
    const text = loadCertificate(file);
    return isForged ? regressForged(text) : regress(text, file);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    return isForged
      ? { kind: "unchanged", details: [] }
      : { kind: "rejected", details: ["It is not UTF-8."] };
  }
}

function one(
  file: string,
  isForged: boolean,
  { update, json }: Options,
): { kind: Regression["kind"]; updated: boolean } {
  const { kind, where, details, replacement } = examine(file, isForged);
  const updated = !!update && replacement !== undefined;
  if (updated) {
    saveStream(file, (write) =>
      typeof replacement === "string"
        ? write(replacement)
        : replacement.forEach((line) => write(`${line}\n`)),
    );
  }
  if (json) printJson({ file, status: kind, where, details, updated });
  else if (kind !== "unchanged") {
    const next = updated
      ? ["updated"]
      : replacement
        ? ["if this is intended, run again with --update"]
        : [];
    print(
      `${file}: ${HEADLINES[kind]}${where ? ` (${where})` : ""}`,
      ...[...details, ...next].map((line) => `  ${line}`),
    );
  }
  return { kind, updated };
}
