// Small slips in terminating systems. Many loop, and none may have both a proof and a loop.
import test from "ava";
import { SEMANTICS } from "../../../src/rewrite/semantics.js";
import { Random } from "../../../src/support/random.js";
import { printSystem } from "../../../src/syntax/write.js";
import { RuleMaker, SIGNATURE } from "../../generators.js";
import { scaled } from "../../scale.js";
import { search } from "../support.js";
import { ORIGINALS, slipped } from "./slipped.js";
import { attempt, verdictOn } from "./support.js";

const SLIPS = Number(process.env.FUZZ_RUNS ?? scaled(200));

for (const semantics of SEMANTICS) {
  test(`no slip has both a proof and a loop in ${semantics}, nor passes with the old proof`, (t) => {
    const random = new Random(semantics.length);
    const originals = ORIGINALS.map((system) => ({ system, ...attempt(system, semantics) }));
    let [proofs, loops] = [0, 0];
    for (let n = 0; n < SLIPS; n++) {
      const original = originals[n % originals.length];
      const once = slipped(original.system, random);
      const system = random.chance(0.3) ? slipped(once, random) : once;
      const shown = printSystem(system);
      const { proof } = attempt(system, semantics, 100_000);
      if (proof) {
        proofs++;
        t.is(verdictOn(system, proof, semantics).status, "CERTIFIED", shown);
      }
      if (!search(system, { semantics, maxWork: 10_000 }).evidence) continue;
      loops++;
      t.is(proof, undefined, shown);
      if (original.proof)
        t.is(verdictOn(system, original.proof, semantics).status, "REJECTED", shown);
    }
    t.true(proofs > SLIPS / 4 && loops > SLIPS / 8, `${proofs} proofs, ${loops} loops`);
    t.log(`${proofs} proofs, ${loops} loops`);
  });
}

test("no random system has both a proof and a loop, and the checker accepts each proof", (t) => {
  const random = new Random(1);
  let proofs = 0;
  for (let n = 0; n < SLIPS / 2; n++) {
    const semantics = random.pick(SEMANTICS);
    const rules = [1, 2, 3].map((number) =>
      new RuleMaker(random).rule(number, random.below(5) >> 2),
    );
    const system = { ...SIGNATURE, rules: rules.slice(0, 1 + random.below(3)) };
    const { proof } = attempt(system, semantics, 100_000);
    if (!proof) continue;
    proofs++;
    t.is(verdictOn(system, proof, semantics).status, "CERTIFIED", printSystem(system));
    t.is(search(system, { semantics, maxWork: 5000 }).evidence, undefined, printSystem(system));
  }
  t.true(proofs > SLIPS / 20, `${proofs} proofs`);
  t.log(`${proofs} proofs`);
});
