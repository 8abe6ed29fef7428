import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import test from "ava";
import { format } from "prettier";
import { faults } from "../../src/checker/conditions.js";
import { checkFile } from "../../src/checker/job.js";
import { text } from "./builder.js";
import { fileName, FILES, forgeries, reason } from "./forgeries.js";

const folder = "certs/forged";

async function contents(certificate) {
  if (!certificate.format) return text(certificate);
  return format(text(certificate), { parser: "json", printWidth: 100 });
}

const files = new Map();
for (const forgery of forgeries) {
  files.set(fileName(forgery), await contents(forgery.certificate));
  for (const flag of FILES.filter((flag) => flag in forgery.options)) {
    files.set(`${forgery.name}.${flag}`, forgery.options[flag]);
  }
}

if (process.env.UPDATE) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, data] of files) writeFileSync(`${folder}/${name}`, data);
}

const verdicts = new Map();
for (const forgery of forgeries) {
  verdicts.set(forgery, await checkFile(`${folder}/${fileName(forgery)}`, forgery.options));
}

files.set("reasons.txt", [...verdicts].map((entry) => reason(...entry)).join("\n"));
if (process.env.UPDATE) writeFileSync(`${folder}/reasons.txt`, files.get("reasons.txt"));

test("the folder holds exactly the forgeries, and what the checker says of them", (t) => {
  t.deepEqual(readdirSync(folder).sort(), [...files.keys()].sort());
  for (const [name, data] of files) {
    t.true(readFileSync(`${folder}/${name}`).equals(Buffer.from(data)), name);
  }
});

test("every condition that a certificate can break has a forgery", (t) => {
  const forged = new Set(forgeries.map(({ condition }) => condition));
  const theorems = ["lemma-16", "lemma-18", "lemma-19", "theorem-15"];
  const misuses = ["no-files", "options", "system-syntax", "no-system"];
  const unforged = Object.keys(faults).filter((condition) => !forged.has(condition));
  t.deepEqual(unforged, [...theorems, ...misuses]);
  t.true(forgeries.length >= 60);
});

for (const [{ name, condition }, verdict] of verdicts) {
  test(`rejects ${name}`, (t) => {
    t.like(verdict, { status: "REJECTED", failure: { condition } }, verdict.report.join("\n"));
  });
}
