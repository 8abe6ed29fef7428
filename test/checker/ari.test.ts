import test from "ava";
import { check } from "../../src/checker/index.js";
import { certificate, text, transformation, wellBehaved } from "./builder.js";
import { benchmark } from "./forgeries.js";
import { plain, transformedLoop } from "./valid.js";

const system = benchmark("(f X) (g X X)");
const verdict = (certificate, system) => check(text(certificate), { system });
const behaves = (rule) => certificate([rule], wellBehaved);

const agreeing = {
  "other names for variables": [plain, benchmark("(f |é 0|) (g |é 0| |é 0|)")],
  "bars around a plain name": [plain, benchmark("(|f| X) (g |X| X)")],
  "declarations in another order": [plain, system.replace(/(\(sort b\))([^]*)\(rule/, "$2$1(rule")],
  "comments, tabs and CR": [plain, `\uFEFF; (|\r${system.replaceAll("\n", "\t;é)\r")};`],
  "a rule after U+2028 in a comment": [plain, `${system}; \u2028(rule c d)`],
  "a variable named like a symbol": [behaves("f c:a => c:a"), benchmark("(f X) X")],
  "a binder that shadows a symbol, and ends": [
    behaves("let (λx. s x) c => c"),
    benchmark("(let (lambda ((c a)) (s c)) c) c"),
  ],
  "a binder that shadows another, and ends": [
    behaves("abs2 λx y. g (abs λz. g z y) x => c"),
    benchmark("(abs2 (lambda ((x a) (y a)) (g (abs (lambda ((x a)) (g x y))) x))) c"),
  ],
  "a β-redex": [
    certificate(["f X => (λx. x) X"], transformation("| f X => X")),
    benchmark("(f X) ((lambda ((x a)) x) X)"),
  ],
  "the original of a transformation": [transformedLoop, benchmark("f (lambda ((x a)) (s (f x)))")],
};

for (const [title, pair] of Object.entries(agreeing)) {
  test(`agrees despite ${title}`, (t) => {
    t.like(verdict(...pair), {
      status: "CERTIFIED",
      report: ["Checked against the given system."],
    });
  });
}

const differing = {
  "an argument less": [plain, "(f X) (g X)"],
  "an atom for an application": [plain, "(f X) X"],
  "an abstraction for an application": [plain, "(f X) (lambda ((x a)) x)"],
  "a symbol for a variable": [behaves("f c => c"), "(f X) X"],
  "a bound variable for a free one": [behaves("abs λx. x => c"), "(abs (lambda ((x a)) X)) c"],
  "the type of a binder": [behaves("abs λx. c => c"), "(abs (lambda ((x b)) c)) c"],
  η: [behaves("abs λx. F x => c"), "(abs F) c"],
};

for (const [title, [certificate, rule]] of Object.entries(differing)) {
  test(`differs by ${title}`, (t) => {
    t.is(verdict(certificate, benchmark(rule)).failure.condition, "other-rules");
  });
}

const malformed = {
  "an empty file": ["", 1],
  "a first-order file": ["; TRS\r\n(format TRS)", 2],
  "a lambda that is not closed": [benchmark("(let (lambda ((x a)) x c) c"), 16],
  "a lambda with no variables": [benchmark("(abs (lambda () c)) c"), 16],
  "brackets around a constant": [benchmark("(c) c"), 16],
  "an application as a head": [benchmark("((g c) c) c"), 16],
  "a name that starts with a digit": [benchmark("(f 0) c"), 16],
  "a reserved word": [benchmark("(f rule) c"), 16],
  "a non-ASCII name without bars": [benchmark("(f é) c"), 16],
  "a name that could not be decoded": [benchmark("(f |\uFFFD|) c"), 16],
  "an empty name": [benchmark("(f ||) c"), 16],
  "a line break in a name": [benchmark("(f |a\nb|) c"), 16],
  "a line separator in a name": [benchmark("(f |a\u2028b|) c"), 16],
  "a name that reorders text": [benchmark("(f |a\u202Eb|) c"), 16],
  "U+0000, even in a comment": [`${system}; \0`, 17],
  "a form feed as white space": [`${system}\f`, 17],
  "two byte-order marks": [Buffer.from(`\uFEFF\uFEFF${system}`, "utf16le"), 1],
  "a bar that is not closed": [benchmark("(f |X) c"), 16],
  "a declaration after a rule": [`${system}(fun X a)`, 17],
  "a symbol declared twice": [system.replace("(fun d", "(fun |c|"), 5],
  "an arrow type that ends in one": [system.replace("(-> a a a)", "(-> a (-> a a))"), 9],
  "text after the last rule": [`${system})`, 17],
};

for (const [title, [file, line]] of Object.entries(malformed)) {
  test(`is not strict ARI: ${title}`, (t) => {
    const { failure, report } = verdict(plain, file);
    t.is(failure.condition, "system-syntax");
    t.is(report[1], `  line:     ${line}`);
  });
}
