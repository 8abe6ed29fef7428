import { readFileSync } from "node:fs";
import { check } from "../../src/checker/index.js";
import { readSystem } from "../../src/syntax/read.js";
import { readAnswer } from "../../src/syntax/answer.js";
import { witness } from "../../src/jobs/witness.js";
import { transfer } from "../../src/jobs/transfer.js";
import { corpus, corpusTest } from "../support.js";

const load = (path) => readSystem(readFileSync(corpus(path)), path);

function benchmarks() {
  const rows = readFileSync(corpus("expected/termination.tsv"), "utf8").trim().split("\n");
  return rows.slice(1).map((row) => row.split("\t"));
}

corpusTest("every known loop is found and certified", (t) => {
  const looping = benchmarks().filter(([, , known]) => known === "true");
  t.is(looping.length, 25);
  for (const [file] of looping) {
    const loop = witness(load(file), { timeout: 300 }).evidence;
    t.is(check(loop.certificate, { answer: "NO" }).status, "CERTIFIED", file);
  }
});

corpusTest("systems that only seem to loop give no loop", (t) => {
  for (const file of ["corpus/tpdb-ari/Mixed_HO_10/hrsdif1.ari", "cases/no-loop.ari"])
    t.is(witness(load(file), { timeout: 1 }).evidence, undefined, file);
});

for (const [name, expected] of Object.entries({
  map: "YES",
  lambda1: "NO",
  AotoYamada_05__001: "NO",
  foobar: "NO",
  hrsdif1: "MAYBE",
  "kop12thesis_sec3.3.3": "NO",
  restriction: "CONFLICT",
})) {
  corpusTest(`Wanda's answer for ${name} gives ${expected}`, (t) => {
    const [file] = benchmarks().find(([path]) => path.endsWith(`/${name}.ari`));
    const answer = readAnswer(readFileSync(corpus(`corpus/wanda-output/${name}.txt`)), name);
    const timeout = expected === "YES" || expected === "MAYBE" ? 1 : 300;
    t.is(transfer(load(file), { answer, from: "union-beta" }, { timeout }).answer, expected);
  });
}
