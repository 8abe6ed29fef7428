// The claims that deny a step: Coq's own matcher must find all that there are, and at a fair cost.
import { coqFile } from "../../src/report/coq/render.js";
import { certificate, derivation, edit, hrsOnly, mapValues } from "../checker/builder.js";
import { normalForm, peak, plainDerivation, plainReducts } from "../checker/builder.js";
import { reducts, stmrsOnly, transformation } from "../checker/builder.js";
import { wholeLists } from "../checker/enumeration.js";
import { range, tower } from "../checker/hostile.js";
import { term } from "../checker/notation.js";
import { allReducts, choice, notLong, notMatched, pick } from "../checker/valid-2.js";
import { plainPeak, plainSteps, twice, twoNormalForms } from "../checker/valid-2.js";
import { allAre, coqTest, exported } from "./support.js";

coqTest("Coq accepts the lists that trial and error finds, and none that lacks a step", (t) => {
  const lists = [...wholeLists(3, 200)];
  const shorter = lists
    .filter(({ claims }) => claims[0].steps.length > 0)
    .map((whole) => edit(whole, { "claims.0.steps": whole.claims[0].steps.slice(1) }));
  allAre(t, "accepted", { ...lists.map(exported) });
  allAre(t, "refused", { ...shorter.map(coqFile) });
});

coqTest("Coq accepts each kind after a transformation, as its family demands", (t) => {
  const both = [derivation("g c d", pick(1)), derivation("g c d", pick(2))];
  const plain = (rule) => plainDerivation("g c d", { rule }, { beta: [] }, { beta: [] });
  const curried = (...claims) =>
    certificate(
      ["g => λx y. x", "g => λx y. y"],
      transformation(...choice.map((rule) => `X Y | ${rule}`)),
      ...claims,
    );
  const certificates = {
    inForce: curried(reducts("g c d", pick(1), pick(2)), both[0], normalForm, ...both, peak),
    asWritten: curried(plainReducts("g c d", { rule: 1 }, { rule: 2 }), plain(1), plain(2), peak),
    differences: certificate(
      ["abs s => c", "d => abs s"],
      transformation("| abs λx. s x => c", "| d => abs λx. s x"),
      hrsOnly("abs λx. s x", { result: "c" }),
      stmrsOnly("d", { rule: 2 }),
    ),
    noStmrs: certificate(
      ["f X => (λx. X) Y"],
      transformation("| f X => X"),
      reducts("f Y", { theta: { X: "Y" } }),
    ),
  };
  allAre(t, "accepted", mapValues(certificates, exported));
});

coqTest("a variable that γ leaves out is the source's variable of that name", (t) => {
  const kept = certificate(
    ["g (abs s) (up Z) => Z s"],
    hrsOnly("g Y (g (abs λx. s x) (up λh. Z (λx. h x)))", { at: [2], result: "Z λx. s x" }),
  );
  allAre(t, "accepted", { kept: exported(kept) });
});

coqTest("Coq makes no matcher and no normal form that it does not need", (t) => {
  // Definition 8 has 256 leaves, so F c matches it in 2^256 ways.
  const definitions = tower(8, "c", (i) => ["g", i, i]);
  const listing = (rule, source, ...steps) =>
    edit(certificate([rule]), {
      version: 2,
      definitions,
      claims: [{ kind: "union-beta-reducts", source, steps }],
    });
  const theta = { F: { params: [{ name: "x", type: "a" }], body: 8 } };
  const identity = ["abs", term("λx. x")];
  const tall = range(60, () => "F (").join("");
  const certificates = {
    unused: listing("f (F c) => d", ["f", 8], { rule: 1, position: [], theta, result: "d" }),
    zeroLast: listing("g (F c) (abs λx. X) => F X", ["g", 8, identity]),
    zeroFirst: listing("g (abs λx. X) (F c) => F X", ["g", identity, 8]),
    zeroInside: listing("abs λx. F c => F d", [
      "abs",
      { ...term("λx. x"), body: ["g", 8, term("x", "x")] },
    ]),
    // The one STMRS reduct has a β-normal form with 2^60 leaves.
    hugeNormalForm: certificate(
      ["g (abs s) (abs F) => c", `g X (abs F) => ${tall}c${")".repeat(60)}`],
      hrsOnly(
        "g (abs λx. s x) (abs λx. g x x)",
        { gamma: { F: "λx. g x x" }, result: "c" },
        { rule: 2, theta: { X: "abs λx. s x", F: "λx. g x x" } },
      ),
    ),
  };
  allAre(t, "accepted", mapValues(certificates, exported));
});

coqTest("with a list, a term or the rules altered, Coq refuses the file", (t) => {
  const altered = (certificate, from, to) => {
    const source = exported(certificate);
    t.true(source.includes(from), from);
    return source.replace(from, to);
  };
  const withRule = (certificate, rule) => altered(certificate, "\n].", `;\n  ${rule}\n].`);
  const plainList = certificate(["c => d"], plainReducts("g c c", { at: [1] }, { at: [2] }));
  allAre(t, "refused", {
    "a reduct left out": altered(allReducts, "  g' d' c';\n", ""),
    "a reduct added": altered(allReducts, "  g' d' c';\n", "  g' d' c';\n  c';\n"),
    "a step twice in the place of another": altered(allReducts, "g' x' c'", "g' c' x'").replace(
      "  g' d' c';",
      "  g' c' d';",
    ),
    "a rule with one more reduct": withRule(allReducts, "c' ⇒ d'"),
    "a plain reduct left out": altered(plainList, "  g' d' c';\n", ""),
    "a rule with one more plain reduct": withRule(plainList, "g' c' ⇒ s'"),
    "a normal form with a step": withRule(twice, "s' c' ⇒ d'"),
    "a plain normal form with a step on a prefix": withRule(plainSteps, "s' ⇒ f'"),
    "a peak that is joined": withRule(twoNormalForms, "c' ⇒ d'"),
    "a plain peak that is joined": withRule(plainPeak, "d' ⇒ c'"),
    "an STMRS step to a long term": altered(notLong, "⇒ abs' s'", "⇒ c'").replace(
      "(f' (abs' s'))",
      "(f' c')",
    ),
    "an HRS step that the STMRS has": altered(notMatched, "⇒ d'", "⇒ c'"),
    "a rule that gives the STMRS that step": withRule(notMatched, "abs' (λ x' : a', s' x') ⇒ c'"),
  });
});
