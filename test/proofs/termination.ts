// Coq has a check of its own for termination. It must accept whatever the checker certifies.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { parseCertificate } from "../../src/certificate/parse.js";
import { coqFile } from "../../src/report/coq/render.js";
import { SEMANTICS } from "../../src/rewrite/semantics.js";
import { Random } from "../../src/support/random.js";
import { printSystem } from "../../src/syntax/write.js";
import { certificate, derivation, mapValues, normalForm } from "../checker/builder.js";
import { range } from "../checker/hostile.js";
import { independent } from "../checker/large-proofs.js";
import { certified, rows } from "../checker/termination-rows.js";
import { RuleMaker, SIGNATURE } from "../generators.js";
import { search } from "../search/support.js";
import { ORIGINALS, respelled, slipped } from "../search/termination/slipped.js";
import { attempt, certificateOf, verdictOn } from "../search/termination/support.js";
import { hrscert, scratch } from "../support.js";
import { allAre, coqc, coqTest, exported, text } from "./support.js";

const TRIALS = Number(process.env.FUZZ_RUNS ?? 150);

/** The exports of the proofs that the search finds, by their systems. */
function proofsOf(systems, random) {
  const found = systems.flatMap((system) => {
    const { proof } = attempt(system, random.pick(SEMANTICS), 100_000);
    return proof ? [[printSystem(system), exported(certificateOf(system, proof))]] : [];
  });
  return Object.fromEntries(found);
}

coqTest("a YES rests on excluded middle and choice, and on nothing else", (t) => {
  const file = join(scratch(), "Yes.v");
  t.is(hrscert(["explain", "certs/division.termination.json", "-o", file]).status, 0);
  appendFileSync(file, "Print Assumptions certified.\n");
  const { status, output } = coqc(file);
  t.is(status, 0);
  t.deepEqual(output.match(/^\S+/gm).sort(), [
    "Axioms:",
    "classic",
    "constructive_indefinite_description",
  ]);
});

coqTest("Coq accepts what the checker accepts at the edge of each condition", (t) => {
  for (const [, run] of Object.values(rows).flat()) run();
  t.true(certified.size > 100, `${certified.size} proofs`);
  allAre(t, "accepted", Object.fromEntries([...certified].map((c) => [c, exported(c)])));
});

coqTest("Coq accepts the proofs for slips and for random systems", (t) => {
  const random = new Random(2);
  const slips = range(TRIALS, (n) => slipped(ORIGINALS[n % ORIGINALS.length], random));
  const drawn = range(TRIALS, () => ({
    ...SIGNATURE,
    rules: range(1 + random.below(2), (i) => new RuleMaker(random).rule(i + 1, random.below(2))),
  }));
  const sources = proofsOf([...slips, ...drawn], random);
  t.true(Object.keys(sources).length > TRIALS / 3);
  t.log(`${Object.keys(sources).length} proofs`);
  allAre(t, "accepted", sources);
});

coqTest("Coq takes the rules as written, and accepts them in any spelling up to η", (t) => {
  const random = new Random(3);
  const systems = range(TRIALS, (n) => respelled(ORIGINALS[n % ORIGINALS.length], random));
  const sources = proofsOf(systems, random);
  t.true(Object.keys(sources).length > ORIGINALS.length);
  t.log(`${Object.keys(sources).length} proofs`);
  allAre(t, "accepted", sources);
});

coqTest("Coq accepts a proof of termination beside other claims, and a long one", (t) => {
  const steps = certificate(["c => d"], derivation("c", {}), normalForm);
  const yes = { kind: "termination", removals: [], ranks: [], steps: [] };
  const mixed = {
    ...steps,
    version: 3,
    claims: [...steps.claims, yes, { ...yes, kind: "hrs-termination" }],
  };
  allAre(t, "accepted", mapValues({ mixed, long: independent(200) }, exported));
});

coqTest("with one rule altered so that it loops, Coq refuses a YES", (t) => {
  const altered = (name, from, to) => {
    const source = exported(text(`certs/${name}.termination.json`));
    t.true(source.includes(from), from);
    return source.replace(from, to);
  };
  const sources = {
    subterm: altered("map", "(map' F' xs')", "(map' F' (cons' x' xs'))"),
    "usable rule": altered("division", "minus' x' zero' ⇒ x'", "minus' x' zero' ⇒ succ' x'"),
    "size-change": altered("division", "(merge' F' ys' xs')", "(merge' F' ys' (cons' x' xs'))"),
  };
  const random = new Random(4);
  for (const original of ORIGINALS) {
    const semantics = random.pick(SEMANTICS);
    const { proof } = attempt(original, semantics);
    const loops = (system) => search(system, { semantics, maxWork: 10_000 }).evidence;
    const system = proof && range(10, () => slipped(original, random)).find(loops);
    if (!system) continue;
    t.is(verdictOn(system, proof, semantics).status, "REJECTED");
    sources[printSystem(system)] = coqFile(parseCertificate(certificateOf(system, proof)));
  }
  t.true(Object.keys(sources).length > ORIGINALS.length / 2);
  allAre(t, "refused", sources);
});
