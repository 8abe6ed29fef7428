// Runs the checker's command line in a folder of its own.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import test from "ava";
import { text } from "./builder.js";

// The bundle runs from a folder in which nothing is installed.
export const cwd = mkdtempSync(join(tmpdir(), "hrscert-check "));
copyFileSync("dist/hrscert-check.mjs", join(cwd, "check.mjs"));
test.after.always(() => rmSync(cwd, { recursive: true }));

export function file(name, contents) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text(contents));
  return name;
}

export function run(args, { program = "check.mjs", ...more } = {}) {
  const settings = { cwd, encoding: "utf8", timeout: 120_000, ...more };
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], settings);
  return { code: status, first: stdout?.split("\n")[0], stdout, stderr };
}

/** What --json says of each file: its condition or verdict, or which certificate its error stops. */
export const verdicts = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map(JSON.parse)
    .map(({ file, verdict, failure, error, certificate = "it" }) =>
      [file, error ? `stops ${certificate}` : (failure?.condition ?? verdict)].map((part) =>
        part.replaceAll("\\", "/"),
      ),
    );
