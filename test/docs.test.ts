// Runs each `console` block of the manual, and compares what it prints. A line "…" stands for any lines.
import test from "ava";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CLI, scratch } from "./support.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const PRELUDE = `exec 2>&1
hrscert() { "${process.execPath}" "${CLI}" "$@"; }
hrscert-check() { "${process.execPath}" "${resolve("dist/hrscert-check.mjs")}" "$@"; }`;

function asPattern(expected) {
  const line = (text) =>
    text.trim() === "…" ? "(?:.*\\n)*" : `${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\\n`;
  return new RegExp(`^${expected.map(line).join("")}$`);
}

for (const page of PAGES) {
  const text = readFileSync(page, "utf8");
  const blocks = Array.from(text.matchAll(/^```console\n([^]*?)^```/gm), ([, block]) => block);
  const examples = blocks.flatMap((block) => block.split(/^\$ /m).slice(1));
  if (examples.length > 0) {
    test(`the commands of ${page} print what it shows`, (t) => {
      const cwd = scratch();
      cpSync("certs", join(cwd, "certs"), { recursive: true });
      for (const example of examples) {
        const [command, ...expected] = example.replaceAll("\\\n", "").slice(0, -1).split("\n");
        const { stdout } = spawnSync("bash", ["-c", `${PRELUDE}\n${command}`], {
          cwd,
          encoding: "utf8",
        });
        t.regex(stdout, asPattern(expected), command);
      }
    });
  }

  test(`the links of ${page} lead somewhere`, (t) => {
    const targets = Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => target);
    t.deepEqual(
      targets.filter((target) => !existsSync(join(dirname(page), target))),
      [],
    );
  });
}
