// Samples of what hrscert writes for TPDB.
import test from "ava";
import { mapValues } from "../checker/builder.js";
import { corpus, hrscert, scratch } from "../support.js";
import { allAre, certificatesIn, coqTest, exported, gives, text, written } from "./support.js";

const benchmarkTest = process.env.HRSCERT_CORPUS ? coqTest : test.skip;

const tpdb = (name) => corpus(`corpus/tpdb-ari-2025/${name}.ari`);

for (const [answer, every] of [
  ["AGREE", 10],
  ["DIFFER", 3],
]) {
  benchmarkTest(`Coq accepts the verdict ${answer}, on a sample of TPDB`, (t) => {
    const rows = text(corpus("expected/verdicts.tsv")).split("\n");
    const found = rows.filter((row) => row.includes("tpdb-ari") && row.endsWith(`\t${answer}`));
    const isFaithfulOnly = (row) => answer === "AGREE" && row.includes("\tfalse\t");
    const sample = found.filter((row, i) => i % every === 0 || isFaithfulOnly(row));
    const folder = scratch();
    hrscert(["audit", ...sample.map((row) => corpus(row.split("\t")[0])), "--cert", folder]);
    const sources = mapValues(certificatesIn(folder), exported);
    t.is(
      Object.values(sources).filter((source) => gives(source, { answer })).length,
      sample.length,
    );
    allAre(t, "accepted", sources);
  });
}

const WITNESSES = {
  termination: [
    ["Hamana_17/restriction", "hrs"],
    ["Kop_13/kop12thesis_sec3.3.3", "hrs"],
    ["Mixed_HO_10/counterex2", "hrs"],
    ["Typed_Applicative_11/Applicative_05__TypeEx3", "hrs"],
    ["Mixed_HO_10/hrsdif1", "union-beta"],
    ["Typed_Applicative_11/Applicative_05__Hamming", "union-beta"],
  ],
  confluence: [
    ["Hamana_Kikuchi_18/h21", "hrs"],
    ["Mixed_HO_10/deriv", "hrs"],
    ["Mixed_HO_10/uncurry", "hrs"],
    ["Hamana_17/lambda_prod", "union-beta"],
    ["Hamana_17/monad", "union-beta"],
    ["Mixed_HO_12/fuhs11frocos_a", "union-beta"],
  ],
};

for (const [property, problems] of Object.entries(WITNESSES)) {
  benchmarkTest(`Coq accepts NO to ${property}, on a sample of TPDB`, (t) => {
    const sources = problems.map(([name, semantics]) => {
      const options = ["--property", property, "--semantics", semantics, "--timeout", "120"];
      const source = exported(written("witness", tpdb(name), ...options));
      t.true(gives(source, { answer: "NO", property, semantics }), name);
      return [name, source];
    });
    allAre(t, "accepted", Object.fromEntries(sources));
  });
}

const SAMPLE = [
  ...["07ordinal", "09ex", "04arrow", "gstate", "typed_lam"].map((name) => `Hamana_17/${name}`),
  ...[
    "Hamana_Kikuchi_18/h22",
    "Hamana_Kikuchi_18/h35",
    "Kop_13/fuhkop12rta2",
    "Mixed_HO_10/prenex",
  ],
  "Typed_Applicative_11/Applicative_05__mapDivMinusHard",
  "Typed_Applicative_11/Applicative_first_order_05__13",
];

const TECHNIQUES = [
  ...[/removals := \[\n/, /ranks := \[\(/, /graph/, /by_plain/, /by_computable/, /size_change/],
  ...[/by_interpretation \[\w/, /by_path_order/, /Product/, /Subtract/],
];

for (const semantics of ["hrs", "union-beta"]) {
  benchmarkTest(`Coq accepts YES in ${semantics}, on a sample of TPDB`, (t) => {
    const options = ["--semantics", semantics, "--no-loops", "--timeout", "120"];
    const folder = scratch();
    hrscert(["prove", ...SAMPLE.map(tpdb), ...options, "--cert", folder]);
    const sources = mapValues(certificatesIn(folder), exported);
    const all = Object.values(sources);
    t.is(all.filter((source) => gives(source, { answer: "YES", semantics })).length, SAMPLE.length);
    for (const technique of TECHNIQUES) t.regex(all.join(), technique);
    allAre(t, "accepted", sources);
  });
}
