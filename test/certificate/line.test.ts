import test from "ava";
import { readdirSync, readFileSync } from "node:fs";
import { lineOf } from "../../src/certificate/line.js";
import { parseCertificate } from "../../src/certificate/parse.js";

test("the lines of a stream are those of JSON.stringify", (t) => {
  const awkward = ['"', "\\", "\n", "\ud800", "λ", "__proto__"];
  const records = [{ kind: "definitions", first: 7, terms: [...awkward, [0, ...awkward]] }];
  for (const name of readdirSync("certs").filter((name) => /\.jsonl?$/.test(name))) {
    const { claims, definitions } = parseCertificate(readFileSync(`certs/${name}`, "utf8"));
    records.push({ kind: "definitions", first: 0, terms: definitions }, ...claims);
    records.push(...claims.flatMap(({ kind, steps }) => (kind === "derivation" ? steps : [])));
  }
  t.true(records.some(({ beta }) => beta?.length > 0));
  for (const record of records) t.is(lineOf(record), JSON.stringify(record));
});
