// Files as papers and other tools write them, each with its first rule and what must be said of it.
import { readdirSync, readFileSync } from "node:fs";
import { readSystem } from "../../src/syntax/read.js";
import { printPlainRule } from "../../src/term/plain.js";
import { corpus, corpusTest } from "../support.js";

const MATCHING = /means plain matching/;
const EXPECTED = {
  "angle-meta.ams": [1, "wrap (λx.F x) ⇒ F c"],
  "ascii.hrs": [1, "app (lam (λx.F x)) S ⇒ F S"],
  "axiom-as-rule.ari": [2, "top ⇒ l", /:10: this axiom is no rule/],
  "blank-line.hrs": [2, "a ⇒ b"],
  "block-comment.strs": [1, "up z ⇒ z"],
  "declared-variables.hrs": [3, "case (inl x) F G ⇒ F x", /:4: x, y, z, F, G and H are declared/],
  "definition-role.p": [1, "two ⇒ λF,X.F (F X)"],
  "full-stops.hrs": [2, "map F nil ⇒ nil"],
  "italic.hrs": [1, "f (λy.Z (g y)) 0 ⇒ Z (λy.y)"],
  "labels.hrs": [2, "app (lam (λx.M x)) N ⇒ M N"],
  "lambda-argument.p": [2, "each (λX.F X) none ⇒ none"],
  "lambda-scope-silent.p": [2, "k ⇒ (λX.g X) b", /:8: this is well typed whether/],
  "last-line.hrs": [1, "a ⇒ b", /line 5 is not read/],
  "one-line.hrs": [1, "case (inl x) F G ⇒ F x"],
  "plain-matching.cfs": [1, "wrap (λx.F x) ⇒ wrap (λx.c)", MATCHING],
  "products.hrs": [2, "map F nil ⇒ nil"],
  "semicolons.hrs": [1, "a ⇒ b", /:2: ; starts a comment/],
  "symbol-as-binder.afsm": [1, "wrap (λx.d) ⇒ wrap (λd1.d)", /:5: d is a symbol/],
  "touching-bracket.afsm": [1, "each F (more H T) ⇒ more (F H) (each F T)"],
  "trailing-comment.hrs": [2, "add 0 y ⇒ y"],
  "typed-binder.afsm": [1, "wrap (λx.x) ⇒ wrap (λy.c)"],
  "typed-variable.afsm": [1, "wrap (λx.F x) ⇒ F c"],
  "variables-block.afs": [1, "up n ⇒ up zero"],
};

const read = (name) => readSystem(readFileSync(corpus(`misread/${name}`)), name);

for (const [name, [count, first, warning = /^$/]] of Object.entries(EXPECTED)) {
  corpusTest(`${name} is read as it was meant`, (t) => {
    const { rules, warnings, plainMatching } = read(name);
    t.deepEqual([rules.length, printPlainRule(rules[0])], [count, first]);
    t.regex(warnings.join("\n"), warning);
    t.is(!!plainMatching, warning === MATCHING);
  });
}

corpusTest("infix notation is refused by name", (t) => {
  t.throws(() => read("infix.hrs"), { message: /^infix.hrs:4:3: infix notation/ });
});

corpusTest("Wanda's .afs files are read with all their rules", (t) => {
  const systems = readdirSync(corpus("misread/wanda-afs"))
    .sort()
    .map((name) => read(`wanda-afs/${name}`));
  t.deepEqual(
    systems.map(({ rules, plainMatching }) => `${rules.length}${plainMatching ? " plain" : ""}`),
    ["3", "1", "1 plain", "7 plain", "2", "9 plain"],
  );
});
