import test from "ava";
import { check } from "../../src/checker/index.js";
import { certificate, edit, plainReducts } from "./builder.js";
import { wholeLists } from "./enumeration.js";

test("the count of a term is the number of steps that trial and error finds", (t) => {
  const lengths = new Set();
  for (const whole of wholeLists(2, Number(process.env.FUZZ_RUNS ?? 1500))) {
    const { steps } = whole.claims[0];
    lengths.add(steps.length);
    const { status, report } = check(whole);
    t.is(status, "CERTIFIED", [JSON.stringify(whole.system.rules), ...report].join("\n"));
    if (steps.length === 0) continue;
    const short = edit(whole, { "claims.0.steps": steps.slice(1) });
    t.is(check(short).failure.condition, "missing-step");
  }
  t.true([0, 1, 2, 3, 4, 5].every((length) => lengths.has(length)));
});

test("an application may have arguments of different types", (t) => {
  const listing = (...steps) =>
    edit(certificate(["abs λx. F x => F d"], plainReducts("abs λx. g x e", ...steps)), {
      "system.functions.5": { name: "g", type: ["a", "b", "a"] },
    });
  t.is(check(listing({ theta: { F: "⟨y⟩ g y e" } })).status, "CERTIFIED");
  t.regex(check(listing()).report.join(), /missing-step.*counted: +1$/);
});
