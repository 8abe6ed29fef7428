import { existsSync, readdirSync, readFileSync } from "node:fs";
import { readSystem, SYSTEM_EXTENSIONS } from "../../src/syntax/read.js";
import { printSystem } from "../../src/syntax/write.js";
import { printTerm, printType } from "../../src/term/print.js";
import { abs, app, free, freeVariables } from "../../src/term/term.js";
import { corpus, corpusTest } from "../support.js";

const read = (path) => readSystem(readFileSync(corpus(path)), path);

/** A system up to the names of its variables and the order of its declarations. */
function essence({ sorts, symbols, rules }) {
  const sides = ({ lhs, rhs }) => {
    const variables = [...new Set([lhs, rhs].flatMap(freeVariables))];
    const renamed = (head) =>
      head.kind === "free" ? free(`?${variables.indexOf(head)}`, head.type) : head;
    const term = (s) =>
      s.kind === "abs"
        ? abs({ ...s.binder, name: "?" }, term(s.body))
        : app(s.head.kind === "abs" ? term(s.head) : renamed(s.head), s.args.map(term));
    return [
      printTerm(term(lhs)),
      printTerm(term(rhs)),
      variables.map(({ type }) => printType(type)),
    ];
  };
  const declarations = Array.from(
    symbols.values(),
    ({ name, type }) => `${name} ${printType(type)}`,
  );
  return { sorts: sorts.toSorted(), symbols: declarations.sort(), rules: rules.map(sides) };
}

corpusTest("the examples of hrsterm and Wanda convert to their readings", (t) => {
  const tally = { compared: 0, read: 0, refused: [] };
  for (const folder of ["hrsterm", "wanda-afsm"]) {
    for (const name of readdirSync(corpus(`corpus/${folder}`)).sort()) {
      const [file, reading] = [
        `corpus/${folder}/${name}`,
        `expected/readings/${folder}/${name}.ari`,
      ];
      try {
        const converted = readSystem(printSystem(read(file)));
        tally.read++;
        if (!existsSync(corpus(reading))) continue;
        t.deepEqual(essence(converted), essence(read(reading)), file);
        tally.compared++;
      } catch (error) {
        t.regex(error.message, /:\d+:\d+: the symbol plus is declared twice$/);
        tally.refused.push(name);
      }
    }
  }
  t.deepEqual(tally, { compared: 43, read: 54, refused: ["diff2.afsm", "diff2.trs"] });
});

corpusTest("no variable of the corpus is taken for a misspelt symbol", (t) => {
  const files = readdirSync(corpus("corpus"), { recursive: true }).filter(
    (file) =>
      SYSTEM_EXTENSIONS.includes(file.split(".").at(-1)) && !/diff2\.(afsm|trs)$/.test(file),
  );
  t.true(files.length > 900);
  const warnings = files.flatMap((file) => read(`corpus/${file}`).warnings);
  t.deepEqual(
    warnings.filter((warning) => warning.includes("so it is a variable")),
    [],
  );
});
