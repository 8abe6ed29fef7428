import test from "ava";
import { looksLikeSystem, readSystem, readTerm, readTerms } from "../../src/syntax/read.js";
import { printRule } from "../../src/syntax/write.js";
import { plainType, printPlain, printPlainRule } from "../../src/term/plain.js";
import { printTerm } from "../../src/term/print.js";
import { ariWith, systemWith } from "../support.js";
import { AFSM, PLAIN } from "./samples.js";

const system = readSystem(
  ariWith("(sort b) (fun e b) (fun m.f (-> a a)) (fun |x,y| a) (fun => (-> a a a)) (fun |0| a)"),
);
const asAri = (text) => printTerm(readTerm(system, text));
const sequence = (text) => readTerms(system, text, "f").terms.map((s) => printTerm(s));

for (const [ari, ...spellings] of [
  ["(g (s c) |0|)", "g (s c) 0", "g(s(c), 0)", "g (s c, 0)", "g s(c) 0", "(g s[c] 0)", "g(s c)(0)"],
  ["(g (s c) d)", "g [s c] d", "g (s c)d", "g\n  (s c) ; why\n  d", "(g (s c)) d", "g(s c, d())"],
  ["(k (lambda ((x a)) (s x)))", "k (λx.s x)", "(k (\\x. s x))", "k /\\x:a.s x", "k (⟨x⟩(s x))"],
  ["(k (lambda ((x a)) (F x)))", "k (λx.F⟨x⟩)", "𝑘 (𝜆𝑥.𝐹 𝑥)", "k (𝛌x.F x)"],
  [
    "(k2 (lambda ((x a) (y a)) (F x y)))",
    "k2 (λx,y.F[x,y])",
    "k2 (λx y. F(x, y))",
    "k2 (/\\x:a./\\y:a.F x y)",
    "k2 (λ(x : a) (y : a). F x y)",
    "k2 (lambda ((x a) (y a)) (F x y))",
  ],
  ["(h (lambda ((p (-> a a))) (p c)))", "h (λp.p c)", "h (λp:a→a.p c)", "h (\\p:(a->a).p c)"],
  ["((lambda ((x b)) c) e)", "(λx.c) e"],
  ["(lambda ((x b)) x)", "λx:b.x", "λx.(x : b)"],
  ["(k (lambda ((c a)) (m.f c)))", "k (λc.m.f c)", "k (λ|c|.|m.f| c)"],
  ["(=> |x,y| c)", "(=> x,y c)", "|=>| |x,y| c"],
  ["(s x.y)", "(s x.y)", "s x.y"],
  ["(g a->b c)", "(g a->b(c))"],
]) {
  test(`reads ${ari} in each spelling`, (t) => {
    for (const text of spellings) t.is(asAri(text), ari, text);
  });
}

for (const [text, expected] of [
  ["g (s c d", "1:3: this ( is never closed"],
  ["(g (s c) d", "1:1: this ( is never closed"],
  ["g c d)", "1:6: expected the end of the term, but found )"],
  ["s\n  s", "2:3: argument 1 of s must have type a, but has type (a → a)"],
  ["s s", "1:3: argument 1 of s must have type a, but has type (a → a)"],
  ["(s s)", "1:4: argument 1 of s must have type a, but has type (-> a a)"],
  ["(s c)\n(s d)", "2:1: expected one term, but another starts here"],
  ["(s c) d", "1:7: this term takes 0 arguments but is given 1"],
  ["s 0 0", "1:5: s takes 1 argument but is given 2"],
  ["k (λx s x)", "1:10: expected . after the bound variables"],
  ["k (λx.)", "1:7: expected a term, but found )"],
  ["k (λx:z.x)", "1:5: the sort z is not declared"],
  ["k (λx.x x)", "1:9: no simple type fits argument 1 of x"],
  ["k (lambda x. s x)", "1:11: expected ( to open the variables of a lambda"],
  ["s (c : b)", "1:4: this has type a, not b"],
  ["F[c, d)", "1:7: expected ] to close the [ of line 1, but found )"],
  ["(c, d)", "1:1: there are no tuples"],
  ["g (s …) c", "1:6: … stands for a part that was left out"],
  ["(g … c)", "1:4: … stands for a part that was left out"],
  ["s |c", "1:3: this | opens a name that does not end"],
]) {
  test(`a term's error: ${JSON.stringify(text)}`, (t) => {
    const { message } = t.throws(() => readTerm(system, text, "f"), { name: "InputError" });
    t.true(message.startsWith(`f:${expected}`), message);
  });
}

test("a sequence has a plain term on each line, or after each arrow", (t) => {
  const expected = ["(s (f x))", "(f x)", "x"];
  t.deepEqual(sequence("s (f x) ; rule 1\n; at the root\nf x\n\nx\n"), expected);
  t.deepEqual(sequence("s (f\n x)\n(f x)\nx"), expected);
  t.deepEqual(sequence("s (f x) -> f x\n  → x"), expected);
  t.deepEqual(sequence("s x\nf x"), ["(s x)", "(f x)"]);
  t.deepEqual(sequence("c -> d"), ["c", "d"]);
  t.deepEqual(readTerms(system, "\nk (λx.\n x)\ns c", "f").lines, [2, 4]);
});

test("a symbol that looks like notation needs no bars in ARI", (t) => {
  const lists = readSystem("|:| : n -> l -> l\n|[]| : l\n|λ| : (n -> n) -> n");
  t.is(printTerm(readTerm(lists, "(: (λ F) [])")), "(|:| (|λ| F) |[]|)");
  t.is(readTerm(lists, "(xs : l)").type.sort, "l");
});

test("ARI terms may stand side by side", (t) => {
  t.deepEqual(sequence("(s c) c d"), ["(s c)", "c", "d"]);
  t.deepEqual(sequence("s f (g c)"), ["s", "f", "(g c)"]);
  t.deepEqual(sequence("(F c) c"), ["(F c)", "c"]);
});

test("a plain term may be deeper than the call stack", (t) => {
  const text = `${"s (".repeat(50_000)}k (λx.x)${")".repeat(50_000)}`;
  t.is(printPlain(readTerm(system, text)), text);
});

test("a type is printed only where it could not be inferred", (t) => {
  for (const text of ["h (λp.p c)", "λx.x", "λx:b.c", "(λx:b→a.c) F", "F (x : b)", "(F : a → b)"])
    t.is(printPlain(readTerm(system, text), system), text);
  t.is(printPlain(readTerm(system, "λx.x")), "λx:a.x");
  t.is(printPlain(readTerm(system, "λx:b.x"), { types: false }), "λx.x");
  t.is(printPlain(readTerm(system, "g (s c) (s d)"), { limit: 3 }), "g (s c) (…)");
  t.is(printPlainRule(systemWith("(rule (k F) (F c))").rules[0]), "k F ⇒ F c");
});

const HEAD = "a : o\nb : o\nf : o -> o\nk : (o -> o) -> o\n\n";
const rulesOf = (text) => readSystem(text).rules.map(printRule);
const warningsOf = (text) => readSystem(text, "f.hrs").warnings;
const BOTH = ["(rule (f a) b)", "(rule b a)"];

for (const text of [
  `${HEAD}f a => b\nb => a`,
  `${HEAD}f(a)->b,\nb⇒a.`,
  `${HEAD}f a → b\n\n\nb → a`,
  `${HEAD}\n\nf a => b\nb => a`,
  `${HEAD}f a => b\n\n; the second\nb => a`,
  `${HEAD}f a\n  => b\nb =>\n  a`,
  `${HEAD}f\n  a => b\nb => a`,
  `# a system\n% of ours\na, b :: o\n\nf : o\n  -> o\n\n// rules\nf a --> b ; one\nb ==> a`,
  `${HEAD}f a => b\nb => a\n\n====\nSee (1: it terminates | "loops. /*`,
  `${HEAD}f a => b\nb => a\n=== COMMENTS ===\na => b`,
  `${HEAD}f a => b, b => a`,
  `${HEAD}f a => b. b => a.`,
  `${HEAD}f a => b\u2028b => a`,
  `${HEAD}f a => b % one\n/* two\n\n a => a */ b => a -- three // four`,
  `${HEAD}f a => b #one\nb => a // a => b`,
  `${HEAD}one: f a => b\n[two] b => a,`,
  `${HEAD}one:\n  f a => b\n(2.1) b => a`,
  `${HEAD}1. f a => b\n2) b => a`,
  `${HEAD}f\n  % why\n  a => b\nb => a`,
  `a : o, b : o. f : o -> o.\nf a => b\nb => a`,
  `#note: this is ours\n${HEAD}𝑓 𝑎 => 𝑏\nb => a`,
]) {
  test(`reads the plain system ${JSON.stringify(text.replace(HEAD, ""))}`, (t) => {
    t.deepEqual(rulesOf(text), BOTH);
    t.deepEqual(warningsOf(text), []);
  });
}

for (const [text, expected] of [
  ["f a => b; b => a", "6: ; starts a comment, so what looks like a rule is not read"],
  ["f a => b ; b => a", "6: ; starts a comment, so what looks like a rule"],
  ["c : o ; d : o\nf d => c", "6: ; starts a comment, so what looks like a declaration"],
  ["f a => b\n\nb = a", "8: .* line 8 is not read, though it looks like a rule without its arrow"],
  ["f a => b\n\nAnd then\nb => a", "8: .* line 9 is not read, though it looks like a rule;"],
  ["f a => b\n\nAnd then\nc : o", "8: .* line 9 is not read, though it looks like a declaration"],
  ["f a => b\n\nIt terminates.", "8: this is no rule or declaration"],
  ["f a => b\n=====\nb => a", "7: this is free text after a line of = signs, so line 8"],
  ["=== COMMENTS ===\nf a => b", "6: .* line 7 is not read"],
  ["r1: a => b", "6: this is read as a declaration of r1; for a rule with a label"],
  ["#c : o\nf a => b", "6: this is read as a declaration of #c; for a comment"],
  ["x : o\nf x => x", "6: x is declared as a symbol, .* write var x : …"],
  ["n, m : o\nf n => n\nf m => a", "6: n and m are declared as symbols"],
  ["+ : o -> o -> o\nx + a => a", "7: this is read as an argument: infix notation"],
  ["+ : o -> o -> o\nf (x+y) => a", "7: x\\+y is not declared, so it is a variable; infix"],
  ["- f a => b", "6: - is not declared, so it is a variable$"],
  ["f a ->* b", "6: \\* is not declared, so it is a variable$"],
  ["g : o -> o -> o\ng _ _ => a", "7: _ is a variable like any other"],
  ["o : Type", "6: this declares a symbol o; a sort needs no declaration"],
  ["fix : o\nf ﬁx => a", "7: ﬁx is not declared, .* did you mean fix"],
]) {
  test(`a system's warning: ${JSON.stringify(text)}`, (t) => {
    const warnings = warningsOf(HEAD + text);
    t.is(warnings.length, 1, warnings.join("\n"));
    t.regex(warnings[0], new RegExp(`^f.hrs:${expected}`));
  });
}

for (const text of [
  "f a => b ; from input -> output",
  "c : o ; note: unused",
  "z : o\nf z => z",
  "fun x : o\nf x => x",
  "x : o\nf a => x",
  "+ : o -> o -> o\nfold : (o -> o -> o) -> o -> o\nfold + a => + a b",
]) {
  test(`no warning: ${JSON.stringify(text)}`, (t) => t.deepEqual(warningsOf(HEAD + text), []));
}

test("free text survives as a comment, and so does a label", (t) => {
  const { comments, rules } = readSystem(`${HEAD}[r] f a => b\n====\nIt ends.`);
  t.deepEqual([comments, rules[0].comments], [[" ====", " It ends."], [" [r]"]]);
});

test("a redex or a symbol in brackets is no label", (t) => {
  t.deepEqual(rulesOf(`${HEAD}(λx.x) a => b\n(f) a => b`), [
    "(rule ((lambda ((x o)) x) a) b)",
    "(rule (f a) b)",
  ]);
});

test("a variable may start like a comment", (t) => {
  t.deepEqual(rulesOf(`${HEAD}f %X => a\nf %Y =>\n  f %Y`), [
    "(rule (f %X) a)",
    "(rule (f %Y) (f %Y))",
  ]);
});

test("var gives a variable its type", (t) => {
  const { rules, symbols } = readSystem(`${HEAD}var x, y : p, F : p -> o\nf (F x) => F y`);
  t.deepEqual([symbols.size, rules[0].rhs.args[0].type.sort], [4, "p"]);
});

for (const [expected, ...spellings] of [
  [
    "a → b → c",
    "a × b → c",
    "a * b -> c",
    "(a, b) -> c",
    "[a * b] --> c",
    "(a × b) → c",
    "a×b → c",
  ],
  ["(a → b) → a → c", "(a → b) × a → c", "[a -> b * a] --> c", "(a -> b * a) --> c"],
  ["(a → b → b) → a → c", "(a × b → b) × a → c", "(a * b --> b) * a --> c"],
]) {
  test(`a product before an arrow is curried: ${expected}`, (t) => {
    for (const type of spellings) {
      const { symbols } = readSystem(`f : ${type}\nf x y => f x y`, "f.hrs");
      t.is(plainType(symbols.get("f").type), expected, type);
    }
  });
}

test("a sort may have × in its name, and * may be a symbol", (t) => {
  const { symbols } = readSystem("p : a -> b -> a×b\n* : a -> a -> a\n* x y => x");
  t.deepEqual([symbols.get("p").type.sort, symbols.has("*")], ["a×b", true]);
});

test("symbols may look like the start of another format, or of a comment", (t) => {
  for (const name of ["<", "<=", "#", "%", "thf", "=", "if", "+"]) {
    const { rules, symbols } = readSystem(`${name} : o -> o\n\n${name} (${name} x) => ${name} x`);
    t.deepEqual([[...symbols.keys()], rules.length], [[name], 1]);
  }
});

test("a sort may first appear in a rule", (t) => {
  t.deepEqual(readSystem(`${HEAD}f (F (x : p)) ⇒ a`).sorts, ["o", "p"]);
});

for (const [text, expected] of [
  ["nil : list\ncons : $a -> list -> list", "2:8: $a makes this type polymorphic"],
  ["id : 'a -> 'a", "1:6: 'a makes this type polymorphic"],
  ["nil : list(nat)", "1:11: expected ->; type constructors and polymorphism are not supported"],
  ["f : a -> b * c", "1:5: there are no product types, but for the arguments"],
  ["f : a, b -> c", "1:8: expected another declaration; two arguments are written"],
  ["nil : [a]", "1:10: expected an arrow after the types of the arguments"],
  [`${HEAD}+ : o -> o -> o\nx + a => x`, "7:3: infix notation is not supported; write + before"],
  [`${HEAD}f a => b /* the end`, "6:10: this comment is never closed"],
  ["f :\ng : a", "1:4: expected a type, but the line ends"],
  ["f : a ->", "1:9: expected a type, but the input ends"],
  [`${HEAD}f x => a | x => b`, "6:10: conditional rules are not supported"],
  [`${HEAD}f x => f x if x = b`, "6:12: conditional rules are not supported"],
  [`${HEAD}f x => a <= x == b`, "6:10: conditional rules are not supported"],
  [`${HEAD}f x ->= a`, "6:7: relative rules are not supported"],
  [`${HEAD}f x = a\nb => a`, "6:8: expected => and a right side, but the line ends"],
  [`${HEAD}f x =>\nb => a`, "6:7: expected a right side, but the line ends"],
  [`${HEAD}f (f x => a\nb => a`, "6:3: this ( is never closed"],
  [`${HEAD}a => b => a`, "6:8: expected the end of the rule, but found =>"],
  [`${HEAD}f => a`, "6:6: this has type o, but the left side has type (o → o)"],
  [`a : o\n${HEAD}`, "2:1: the symbol a is declared twice"],
  ["f x => x", "1:1: a plain system first declares its symbols"],
]) {
  test(`a system's error: ${JSON.stringify(text.replace(HEAD, ""))}`, (t) => {
    const { message } = t.throws(() => readSystem(text, "f"), { name: "InputError" });
    t.true(message.startsWith(`f:${expected}`), message);
  });
}

test("a plain system is known by its start, and other text with colons is not", (t) => {
  const looks = (text) => looksLikeSystem(Buffer.from(text));
  t.deepEqual([PLAIN, AFSM].map(looks), [true, true]);
  for (const text of ["name: x\nversion: 1\n", "# Notes\na -> b", "YES\n a : o\n a => a"])
    t.false(looks(text), text);
});
