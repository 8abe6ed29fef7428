import test from "ava";
import { explain } from "../../src/library/explain.js";
import { app, free, symbol } from "../../src/term/term.js";
import { Type } from "../../src/term/type.js";
import { hrscert, scratch } from "../support.js";
import * as proofs from "./proofs.js";
import { entries, interpretation, manyPairs, NAT, proofOf, sum, v } from "./proofs.js";
import { flatText } from "./support.js";

// A proof, and what its explanation must say.
const pinned = [
  [
    "an interpretation",
    proofs.division(),
    "pair 3 div♯ (s x) (s y) → minus♯ x y (rule 4)",
    "edges 1, 3 → 1 2 → 2, 3 No cycle goes through pair 3.",
    "step 2 pair 2 step 3 pair 1",
    "⟦div♯⟧(x, y) = x ⟦s⟧(x) = x + 1",
    "≻ div♯ (minus x y) (s y) x + 1 > x",
    "usable rules 1, 2: rule 1 minus x 0 ≳ x x ≥ x",
    "ν(minus♯) = 2",
    "pair 1 s y ⊳ y",
    "terminates as an HRS, and as it is written in TermCOMP's",
    "are proved in Coq",
  ],
  [
    "a computable subterm",
    proofs.ordinals(),
    "ranks ord > nat accessible argument 1 of lim",
    "plus♯ x (F n) (rule 1; frees n)",
    "lim (λn.F n) ⊳ F n",
    "The HRS reading of every rule meets Definition 6.",
    "This says nothing of TermCOMP's",
  ],
  ["size-change", proofs.swap(), "f♯ (s x) y → f♯ y x (s1 ⊳ t2, s2 = t1)"],
  [
    "a charged removal",
    proofs.twice(),
    "rule 1 twice (λx.F x) x → F (F x) twice F ⇒ λx.F (F x) (as written)",
    "+ 2·x + 1 > F(F(x) + x) + F(x) + 2·x This removes rule 1.",
  ],
  ["a removal in the HRS", proofs.twice("hrs-termination"), "+ 2·x + 1 > F(F(x)) This"],
  [
    "a path order",
    proofs.pathOrder(),
    "precedence f♯ > s status f♯ [1, 2]; s [1] collapse i to argument 1",
    "≻ f♯ (i x) (s y) max(x, y) ≥ max(x, y) No rule is usable.",
  ],
  [
    "a flat sort",
    proofs.flatSort(),
    "The flat sort unit denotes {0}",
    "⟦f♯⟧(x, F, y) = x + F(λz.3) ",
    "⟦p⟧(x) = max(x − 1, 0)",
    "H(λy.3) + x + 1 > H(λy.3) + x ",
  ],
];

for (const [name, certificate, ...phrases] of pinned) {
  test(`${name} is explained`, (t) => {
    const text = flatText(certificate);
    for (const phrase of phrases) t.true(text.includes(phrase), `${phrase}\n${text}`);
    t.notRegex(text, /well-behaved/);
  });
}

test("ranks that make nothing accessible are not shown", (t) => {
  t.notRegex(flatText(proofs.swap()), /rank/);
});

test("a variable below an application symbol is said to need a reduct", (t) => {
  const system = "ap : (a → a) → a → a\nk, l : (a → a) → a\nap F x ⇒ F x\nk (λy. ap G y) ⇒ l G";
  t.regex(flatText(proofOf(system, {})), /or in a reduct of one\..* there are no pairs/);
  t.notRegex(flatText(proofs.division()), /reduct/);
});

test("a stream, and a certificate after YES, read like the document", (t) => {
  const text = flatText(proofs.division());
  t.is(flatText(proofs.division("jsonl")), text);
  t.is(flatText(`YES\n${proofs.division()}`), text);
});

test("--step shows one step of a proof, which is no certificate on its own", (t) => {
  const cwd = scratch({ "p.json": proofs.division() });
  const run = (...args) => hrscert(["explain", "p.json", ...args], { cwd });
  t.deepEqual(run("--step", "2").stdout.match(/^(Step \d|Conclusion|The rules)/gm), ["Step 2"]);
  t.regex(run("--step", "4").stderr, /there is no step 4: the certificate has 3 steps/);
  t.like(run("--step", "2", "--cert", "step.json"), { status: 4, stdout: "" });
  const { status, stderr } = run("--format", "coq", "--step", "1");
  t.is(status, 2);
  t.regex(stderr, /a step of a termination proof is no theorem; export the whole proof/);
});

const html = (certificate) => explain(certificate, { format: "html" }).text;
const discs = (certificate) => html(certificate).match(/<circle/g)?.length ?? 0;

test("a graph is drawn whole, or by its cycles, or as a matrix, or not at all", (t) => {
  t.is(discs(manyPairs(3, 2, true)), 8);
  t.is(discs(manyPairs(20, 1, true)), 20);
  t.regex(html(manyPairs(20, 10)), /<svg.*The graph as a matrix/s);
  t.regex(flatText(manyPairs(2, 200)), /The graph is too large to show\..*step 3 pairs 201–400/);
});

test("of a long proof the first steps are shown, and any other on request", (t) => {
  const certificate = manyPairs(400, 1);
  t.regex(
    flatText(certificate),
    /100 more pairs.*Steps 101 to 401: checked, but not shown.*Conclusion/,
  );
  t.regex(flatText(certificate, { step: 401 }), /pair 400 c1 x ⊳ x/);
});

test("a value that is too large is left out", (t) => {
  const system = `${NAT}f : nat → nat\nf (${"s (".repeat(9)}s x${")".repeat(9)}) ⇒ f x`;
  const values = { "f♯": v(1), s: sum({ product: [2 ** 30, v(1)] }, 1) };
  const certificate = proofOf(system, { steps: [interpretation(values, [], [1])] });
  t.regex(flatText(certificate), /≻ f♯ x \(values too large to show\)/);
});

test("rules that are too large to unfold leave only the conclusion", (t) => {
  const a = Type.sort("a");
  const [f, g] = [symbol("f", Type.arrow(a, a)), symbol("g", Type.arrows([a, a], a))];
  const x = free("x", a).term;
  let rhs = x;
  for (let i = 0; i < 19; i++) rhs = app(g, [rhs, rhs]);
  const rules = [{ number: 1, lhs: app(f, [x]), rhs }];
  const symbols = new Map([f, g].map((head) => [head.name, head]));
  const certificate = proofOf({ sorts: ["a"], symbols, rules }, {});
  t.regex(flatText(certificate), /its rules are too large to show it\. Conclusion/);
});

test("hostile names stay text", (t) => {
  const certificate = proofs.awkwardProof();
  const { status, text } = explain(certificate);
  t.is(status, "CERTIFIED");
  t.notRegex(text.replaceAll("\n", ""), /\p{Cc}|\p{Bidi_Control}/u);
  t.is(text.match(/^CERTIFIED/gm).length, 1);
  t.notRegex(html(certificate), /<img/);
  const { text: latex } = explain(certificate, { format: "latex" });
  t.regex(latex, /^[\n -~]+$/);
  t.false(latex.includes("\\input"));
});

test("a name that would read as part of a formula has bars", (t) => {
  const system = `${NAT}|f♯| : nat → nat\n|f♯| (s |1|) ⇒ |f♯| |1|`;
  const marked = { symbol: "f♯", marked: true, value: v(1) };
  const step = interpretation({}, [], [1]);
  const steps = [{ ...step, interpretation: [marked, ...entries({ s: sum(v(1), 1) })] }];
  t.regex(flatText(proofOf(system, { steps })), /⟦\|f♯\|♯⟧.* \|1\| \+ 1 > \|1\|/);
});
