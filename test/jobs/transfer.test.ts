import test from "ava";
import { check } from "../../src/checker/index.js";
import { readSystem } from "../../src/syntax/read.js";
import { readAnswer } from "../../src/syntax/answer.js";
import { transfer } from "../../src/jobs/transfer.js";
import { transferData } from "../../src/report/transfer.js";
import { example, systemWith } from "../support.js";

/** f (F c) → right, for a variable F. */
function xml(right) {
  const o = "<type><basic>o</basic></type>";
  const declare = (name, types) =>
    `<funcDeclaration><name>${name}</name><typeDeclaration>${types}</typeDeclaration></funcDeclaration>`;
  const c = "<funapp><name>c</name></funapp>";
  const lhs = `<funapp><name>f</name><arg><application><var>F</var>${c}</application></arg></funapp>`;
  return readSystem(`<problem><trs>
    <rules><rule><lhs>${lhs}</lhs><rhs>${right === "c" ? c : lhs}</rhs></rule></rules>
    <higherOrderSignature>
      <variableTypeInfo><varDeclaration><var>F</var><type><arrow>${o}${o}</arrow></type></varDeclaration></variableTypeInfo>
      <functionSymbolTypeInfo>${declare("c", o)}${declare("f", o + o)}</functionSymbolTypeInfo>
    </higherOrderSignature></trs></problem>`);
}

// What follows from YES, NO and MAYBE: first from union-beta, then from hrs.
const TABLE = {
  "well-behaved, no loop": [() => example("map"), "YES MAYBE MAYBE", "MAYBE NO MAYBE"],
  "well-behaved, a loop": [() => example("untyped-lambda"), "CONFLICT NO NO", "CONFLICT NO NO"],
  "not well-behaved, no loop": [() => example("twice"), "MAYBE MAYBE MAYBE", "MAYBE MAYBE MAYBE"],
  "not well-behaved, a loop": [() => example("eta-loop"), "NO NO NO", "CONFLICT MAYBE MAYBE"],
  "no extended patterns": [
    () => systemWith("(rule (f (F X)) X)"),
    "MAYBE MAYBE MAYBE",
    "MAYBE MAYBE MAYBE",
  ],
  "plain matching, no loop": [() => xml("c"), "MAYBE MAYBE MAYBE", "MAYBE MAYBE MAYBE"],
  "plain matching, a loop": [() => xml("itself"), "NO NO NO", "CONFLICT MAYBE MAYBE"],
};

for (const [name, [system, ...expected]] of Object.entries(TABLE)) {
  test(`transfer: ${name}`, (t) => {
    const timeout = name.endsWith("a loop") ? 300 : 0.1;
    const answers = ["union-beta", "hrs"].map((from) =>
      ["YES", "NO", "MAYBE"].map((answer) => {
        const result = transfer(system(), { answer, from }, { timeout });
        if (result.answer === "MAYBE") t.is(result.certificate, undefined);
        else {
          // Either the checker has seen a loop, or the tool is named as the source.
          const hasLoop = check(result.certificate, { answer: "NO" }).status === "CERTIFIED";
          t.is(hasLoop, transferData(result).trusted === undefined);
          t.is(check(result.certificate).status, "CERTIFIED");
        }
        return result.answer;
      }),
    );
    t.deepEqual(
      answers.map((row) => row.join(" ")),
      expected,
    );
  });
}

test("an answer is read as people save it", (t) => {
  const text = "\uFEFF\r\n  \r\nMAYBE \r\nYES, said the proof\r\n";
  const utf16 = Buffer.from(text, "utf16le");
  for (const bytes of [Buffer.from(text), utf16, Buffer.from(utf16).swap16()])
    t.is(readAnswer(bytes, "out"), "MAYBE");
  t.is(readAnswer(Buffer.from("NO", "utf16le"), "out"), "NO");
});

test("nothing else is an answer", (t) => {
  for (const text of ["NOT SURE", "yes", "YES?", "Proof:\nYES"])
    t.throws(() => readAnswer(`\n${text}`, "out"), { message: /^out:2:1: expected YES, NO/ });
  t.throws(() => readAnswer(" \n", "out"), { message: /^out: this is empty/ });
});
