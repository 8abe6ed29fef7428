import test from "ava";
import { readSystem, readTerm } from "../../src/syntax/read.js";
import { printRule, printSystem } from "../../src/syntax/write.js";
import { printType } from "../../src/term/print.js";
import { freeVariables } from "../../src/term/term.js";
import { ariWith, example, systemWith } from "../support.js";
import { AFSM, ARI, COPS, PLAIN, THF, XML } from "./samples.js";

const withoutComments = (text) => text.replace(/^;.*\n/gm, "");

const ways = {
  clean: (text) => Buffer.from(text),
  "with a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "in UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "in UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "in UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "in UTF-32": (text) =>
    Buffer.from(Uint32Array.from(`\uFEFF${text}`, (c) => c.codePointAt(0)).buffer),
  "in Latin-1": (text) => Buffer.from(text, "latin1"),
  "with CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "with CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "with tabs and no final newline": (text) => Buffer.from(text.replaceAll(" ", "\t").trimEnd()),
  "after blank lines": (text) => Buffer.from(`\n \n${text}`),
};

for (const [format, text] of Object.entries({ ARI, COPS, XML, PLAIN, AFSM, THF })) {
  for (const [way, save] of Object.entries(ways)) {
    // Latin-1 has no λ.
    if (format === "PLAIN" && way === "in Latin-1") continue;
    test(`reads ${format} ${way}`, (t) => {
      const printed = withoutComments(printSystem(readSystem(save(text))));
      t.is(
        printed.replace(/[XY]/g, (name) => name.toLowerCase()),
        withoutComments(ARI),
      );
    });
  }
}

test("a Latin-1 comment does not spoil UTF-8 names", (t) => {
  const bytes = Buffer.concat([
    Buffer.from("; größe\n", "latin1"),
    Buffer.from(withoutComments(ARI)),
  ]);
  t.is(printSystem(readSystem(bytes)), ARI);
});

test("a COPS comment survives, whatever parentheses it holds", (t) => {
  t.deepEqual(
    readSystem(COPS.replace("(COMMENT größe)", "(COMMENT see 1) and (ii\n:-) )")).comments,
    [" see 1) and (ii", " :-)"],
  );
});

test("mends lambdas that are never closed, with one warning", (t) => {
  const { rules, warnings } = systemWith(
    "(rule (k (lambda ((x a)) (F x)) ((lambda ((y a)) (F y) c))",
  );
  t.is(printRule(rules[0]), "(rule (k (lambda ((x a)) (F x))) ((lambda ((y a)) (F y)) c))");
  t.is(warnings.length, 1);
});

test("reads hrstk's dialect", (t) => {
  const system = readSystem(
    "(format HRS) (sort n) (fun 0 n) (fun s (-> n n)) (var x n) (rule (s x) (0)) (conjecture (s 0) x) (axiom x x)",
  );
  t.deepEqual(system.rules.map(printRule), ["(rule (s x) |0|)"]);
  t.is(system.samples.length, 4);
});

test("awkward names read and write as themselves", (t) => {
  const text = printSystem(example("names"));
  t.true(text.includes("(rule (<script> __proto__) (lambda$_^%& (|größe| __proto__)))"));
  t.is(printSystem(readSystem(text)), text);
});

test("infers the types of free variables", (t) => {
  const variables = freeVariables(readTerm(systemWith(""), "(g (F x s) (h (G x (s x))))"));
  t.deepEqual(
    variables.map(({ type }) => printType(type)),
    ["(-> a (-> a a) a)", "a", "(-> a a (-> a a) a)"],
  );
});

test("warns of a variable applied on the left in XML", (t) => {
  const text = XML.replace(
    "<arg><var>y</var></arg>",
    "<arg><application><var>F</var><funapp><name>0</name></funapp></application></arg>",
  );
  t.regex(readSystem(text, "t.xml").warnings.join(), /^t\.xml:3: .*can change termination$/);
});

test("an XML variable named like a symbol stays a variable", (t) => {
  t.is(
    printRule(readSystem(XML.replaceAll("<var>y<", "<var>at<")).rules[1]),
    "(rule (at F at_var) (F at_var))",
  );
});

const errors = [
  [ariWith("(rule (s s) c)"), "4:10: argument 1 of s must have type a, but has type (-> a a)"],
  [ariWith("(rule (s c c) c)"), "4:12: s takes 1 argument but is given 2"],
  [ariWith("(rule c s)"), "4:9: this has type (-> a a), but the left side has type a"],
  [ariWith("(rule (s (F F)) c)"), "4:13: no simple type fits argument 1 of F"],
  [ariWith("(rule (s c) c"), "4:14: expected ) to close the rule of line 4, but the input ends"],
  [ariWith("(rule (s c\n(rule c c)"), "5:1: a ) is missing before this rule"],
  [ariWith("(rule c c))"), "4:11: expected ( to open a sort, fun or rule, but found )"],
  [ariWith("(rule (k (lambda (x) x)) c)"), "4:19: expected ( to open a variable with its type"],
  [ariWith("(rule (k (lambda ((x b)) x)) c)"), "4:22: the sort b is not declared"],
  [ariWith("(fun c a)"), "4:8: the symbol c is declared twice"],
  [ariWith("(fun |open a)"), "4:6: this | opens a name that does not end"],
  [ariWith("(fun |\x1b[2J| a)"), "4:6: a name cannot hold a control character"],
  ["(format TRS)\n(fun f 1)", "1:9: this is a first-order ARI file"],
  ["hello", "1:1: expected an ARI file's (format higher-order)"],
  [" \n", " this is empty"],
  ["PK\x03\x04\0\0", " this is a binary file"],
  [
    "(VAR x y)\n(RULES f(x) -> x)",
    "1:8: expected : and the type of x (hrscert reads no first-order TRS)",
  ],
  [XML.replace("</lhs>", ""), "4:"],
  [XML.replace("FULL", "INNERMOST"), "only the strategy FULL is supported"],
  [XML.replace("</rules>", "<relrules/></rules>"), "<relrules> is not supported"],
  [XML.replaceAll("higherOrderSignature", "signature"), "this is a first-order problem"],
  [XML.replace("\n", '\n<!DOCTYPE p [<!ENTITY e "ee">]>'), "2:14: XML entities are not expanded"],
];

for (const [i, [text, expected]] of errors.entries()) {
  test(`error ${i + 1}: ${expected}`, (t) => {
    const { message } = t.throws(() => readSystem(text, "f"), { name: "InputError" });
    t.true(message.startsWith("f:") && message.includes(expected), message);
  });
}

test("a type that inference blows up is refused", (t) => {
  const doubling = Array.from({ length: 60 }, (_, i) => `(g (X${i + 1} X${i} X${i})`).join(" ");
  t.throws(() => systemWith(`(rule ${doubling} c${")".repeat(60)} c)`), {
    name: "UnsupportedError",
    message: /too large/,
  });
});
