import test from "ava";
import { readSystem } from "../../src/syntax/read.js";
import { printRule } from "../../src/syntax/write.js";

const HEAD = `thf(a, type, a: $tType). thf(c, type, c: a). thf(f, type, f: a > a).
thf(k, type, k: (a > a > a) > a).\n`;
const axiom = (formula) => `${HEAD}thf(r, axiom, ${formula}).`;
const rulesOf = (text) => readSystem(text).rules.map(printRule);

for (const [formula, rule] of [
  ["f @ c = c", "(rule (f c) c)"],
  ["(((f @ (c)) = (c)))", "(rule (f c) c)"],
  ["(f) @ c = c", "(rule (f c) c)"],
  ["(! [X: a] : (! [F: (a > a)] : ((f @ X) = (F @ X))))", "(rule (f X) (F X))"],
  ["f = ^ [X: a] : f @ X", "(rule f (lambda ((X a)) (f X)))"],
  ["k @ (^ [X: a, Y: a] : X) = 'c'", "(rule (k (lambda ((X a) (Y a)) X)) c)"],
  ["![X:a]:(k@(^[X:a]:^[Y:a]:X)=X)", "(rule (k (lambda ((X a) (Y a)) X)) X)"],
]) {
  test(`reads ${formula}`, (t) => t.deepEqual(rulesOf(axiom(formula)), [rule]));
}

test("each formula has variables of its own", (t) => {
  const text = `${axiom("! [X: a] : (f @ X = X)")} thf(s, axiom, ! [X: a > a] : (f @ (X @ c) = c)).`;
  t.deepEqual(rulesOf(text), ["(rule (f X) X)", "(rule (f (X c)) c)"]);
});

test("the variable X is not the symbol 'X'", (t) => {
  const text = `${axiom("! [X: a] : (f @ X = 'X')")} thf(x, type, 'X': a).`;
  t.deepEqual(rulesOf(text), ["(rule (f X_var) X)"]);
});

test("the roles that TPTP treats like axioms give rules, and a lemma gives a warning too", (t) => {
  const read = (role) => readSystem(`${HEAD}thf(r, ${role}, f @ c = c).`, "f");
  for (const role of ["hypothesis", "definition", "assumption"])
    t.deepEqual([read(role).rules.length, read(role).warnings], [1, []]);
  t.is(read("lemma").rules.length, 1);
  t.regex(read("lemma").warnings.join(), /^f:3: this lemma is read as a rule/);
});

const G = "thf(g, type, g: a > a > a). thf(h, type, h: (a > a) > a > a).\n";
const BOTH = "thf(r, axiom, f = ^ [X: a] : (g @ X) @ c).\n";
const [ENDS, REACHES] = [
  "(rule f ((lambda ((X a)) (g X)) c))",
  "(rule f (lambda ((X a)) (g X c)))",
];
const TPTP_ONLY = "thf(s, axiom, h @ ^ [X: a] : (f @ X) @ c = c).\n";
const HRSTERM_ONLY = "thf(s, axiom, h @ (^ [X: a] : f @ X) @ c = c).\n";

test("the body of ^ ends where the equation is well typed", (t) => {
  const { rules, warnings } = readSystem(HEAD + G + TPTP_ONLY + HRSTERM_ONLY);
  t.deepEqual(rules.map(printRule), Array(2).fill("(rule (h (lambda ((X a)) (f X)) c) c)"));
  t.deepEqual(warnings, []);
});

for (const [name, others, dialect, rule, warning] of [
  ["TPTP decides", "", undefined, ENDS, /^f:4: .* as in TPTP; .* --dialect hrsterm$/],
  ["the file decides", HRSTERM_ONLY, undefined, REACHES, /^f:4: .* elsewhere .* --dialect tptp$/],
  ["a mixed file does not", HRSTERM_ONLY + TPTP_ONLY, undefined, ENDS, /as in TPTP/],
  ["the dialect hrsterm decides", "", "hrsterm", REACHES, /^$/],
  ["the dialect tptp decides", "", "tptp", ENDS, /^$/],
]) {
  test(`if both readings of ^ are well typed, ${name}`, (t) => {
    const { rules, warnings } = readSystem(HEAD + G + BOTH + others, "f", dialect);
    t.is(printRule(rules[0]), rule);
    t.regex(warnings.join(), warning);
  });
}

test("a dialect allows no other reading", (t) => {
  t.throws(() => readSystem(HEAD + G + HRSTERM_ONLY, "f", "tptp"), { message: /X is not bound/ });
});

test("a comment is kept once, though its equation is read twice", (t) => {
  const { rules } = readSystem(`${HEAD}thf(r, axiom, f = ^ [X: a] : f /* why */ @ X).`);
  t.deepEqual(
    rules[0].comments,
    [" why "].map((line) => line.trimEnd()),
  );
});

test("an annotation is passed over, with a warning if it holds a formula", (t) => {
  const warningsOf = (rest) => readSystem(axiom(`f @ c = c, ${rest}`), "f").warnings.join();
  t.is(warningsOf("inference(r, [status(thm)], [s:[bind(X, $thf(f @ c))]])"), "");
  t.regex(warningsOf("c = f @ c"), /^f:3: what follows this comma is an annotation/);
  t.regex(warningsOf("(c = f @ c)"), /annotation/);
});

test("$i is a sort", (t) => {
  t.deepEqual(readSystem("thf(f, type, f: $i > $i).").sorts, ["$i"]);
});

test("a conjecture is no rule, and one that is no equation is passed over with a warning", (t) => {
  const system = readSystem(
    `${HEAD}thf(g, conjecture, ! [X: a] : (f @ X = c)).
    thf(h, conjecture, ! [X: a] : ? [Y: a] : (p @ X)). thf(r, axiom, f @ c = c).`,
    "f",
  );
  t.deepEqual([system.rules.length, system.samples.length], [1, 2]);
  t.regex(system.warnings.join(), /^f:4: this conjecture is passed over, .* existential/);
});

test("comments stay with their rules", (t) => {
  const { rules } = readSystem(`${HEAD}% one\n/* two\nthree */ thf(r, axiom, c = c). % four`);
  t.deepEqual(rules[0].comments, [" one", " two", " three", " four"]);
});

for (const [text, expected] of [
  [axiom("! [X: a] : ((X = c) => (f @ X = c))"), "3:35: =>, a condition, is not supported"],
  [axiom("(c = c) & (c = c)"), "&, a logical connective,"],
  [axiom("~ (c = c)"), "~, a logical connective,"],
  [axiom("c != c"), "!=, an inequation,"],
  [axiom("? [X: a] : (X = c)"), "?, an existential quantifier,"],
  [axiom("f @ (c = c) = c"), "=, an equation inside a term,"],
  [axiom("c = (@+ [X: a] : X)"), "@+, choice or description,"],
  [axiom("c = $ite(c, c, c)"), "$ite, a built-in name,"],
  [axiom("$true"), "$true, a truth value,"],
  [axiom("! [A: $tType, X: A] : (X = X)"), "$tType, polymorphism,"],
  [axiom("f @ c"), "3:15: a formula that is no equation is not supported"],
  [axiom("f @ X = c"), "3:19: the variable X is not bound by ! or ^"],
  [axiom("f @ d = c"), "3:19: the symbol d is not declared"],
  [axiom("f @ f = c"), "3:19: argument 1 of f must have type a, but has type (a → a)"],
  [axiom("f(c) = c"), "3:16: expected = between the sides of a rule, but found ("],
  [axiom("! [X] : (X = c)"), "expected : and the type of X"],
  [`${HEAD}thf(i, type, id: !> [A: $tType] : (A > A)).`, "!>, polymorphism,"],
  [`${HEAD}thf(l, type, list: $tType > $tType).`, "a type constructor, which is polymorphism,"],
  [`${HEAD}thf(p, type, p: a > $o).`, "$o, the type of formulas,"],
  [`${HEAD}thf(p, type, p: (a * a) > a).`, "*, a product type,"],
  [`${HEAD}thf(p, type, p: b).`, "3:14: the sort b is not declared"],
  [
    `${HEAD}thf(d, negated_conjecture, c = c).`,
    "3:8: the role negated_conjecture is not supported",
  ],
  [`${HEAD}thf(r, axiom, c = c)\nthf(s, axiom, c = c).`, "3:21: expected . at the end"],
  [`${HEAD}/* thf(r, axiom, c = c).`, "3:1: this comment is never closed"],
  ["include('Axioms/SET.ax').", "1:1: include(…) is not supported"],
  ["% first order\nfof(r, axiom, f(c) = c).", "2:1: fof(…) is not supported"],
]) {
  test(`refuses: ${expected}`, (t) => {
    const { message } = t.throws(() => readSystem(text, "f"), { name: "InputError" });
    t.true(message.includes(expected), message);
  });
}
