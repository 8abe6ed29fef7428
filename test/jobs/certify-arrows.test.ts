import { readFileSync } from "node:fs";
import test from "ava";
import { certify, check, classify, readSystem, regress, rewrite } from "../../src/index.js";
import { ariWith, hrscert } from "../support.js";

const ID = readSystem(ariWith("(rule (f X) X) (rule (f d) c)"));
const LOOP = readSystem(ariWith("(rule c d) (rule d c)"));
const [OK, WRONG] = ["CERTIFIED", "REJECTED"];

// A sequence, and its status in the HRS and in union-beta.
for (const [text, hrs, unionBeta = hrs, options = {}, system = ID] of [
  ["f (f (f c)) → c", WRONG],
  ["f (f (f c)) →* c", OK],
  ["f (f (f c)) →+ c", OK],
  ["f (f c) →* d", WRONG],
  ["f c →* f c", OK],
  ["f c →* f c → c →* c", OK],
  ["f c →+ f c", WRONG],
  ["s c →+ s c", OK, OK, {}, LOOP],
  ["s c →+ c", WRONG, WRONG, {}, LOOP],
  ["(λx. s x) c →β s c", OK],
  ["(λx. s x) c →+ s c", WRONG, OK],
  ["s c →β (λx. s x) c", WRONG],
  ["s c →* (λx. s x) c", OK, WRONG],
  ["k (λx. s x) →β k s", WRONG],
  ["f c →β c", WRONG],
  ["f c →β* c", WRONG],
  ["c →β c", WRONG],
  ["c →β* c", OK],
  ["c →β+ c", WRONG],
  ["(λx y. s x) c d →β s c", WRONG, WRONG, { gap: 5 }],
  ["(λx y. s x) c d →β+ s c", OK],
  ["(λx. k (λy. g x y)) y →β k (λy. g y y)", WRONG],
  ["(λx. k (λy. g x y)) y →β k (λz. g y z)", OK],
  ["(λx. f x) c →β f c → c", OK, OK, { normal: true }],
  ["f c →* f c", WRONG, WRONG, { normal: true }],
  ["g (f c) (f d) →* g c d", OK, OK, { strategy: "outermost" }],
  ["g (f c) (f d) →* g (f c) d", WRONG, WRONG, { strategy: "outermost" }],
  ["f ((λx. x) c) →β f c", OK, WRONG, { strategy: "outermost" }],
]) {
  test(`${text} with ${JSON.stringify(options)}`, (t) => {
    for (const [semantics, status] of Object.entries({ hrs, stmrs: unionBeta })) {
      const result = certify(system, text, { ...options, semantics });
      t.is(result.status, status, semantics);
      if (status !== OK) continue;
      t.is(check(result.certificate, { system: system.ari }).status, OK);
      t.is(regress(result.certificate).status, "unchanged");
    }
  });
}

test("a β step is listed, and leaves an HRS certificate at version 1", (t) => {
  const { links, certificate } = certify(ID, "f ((λx. x) c) →β f c → c");
  t.deepEqual(links, [[{ rule: "beta", position: [1] }], [{ rule: 1, position: [] }]]);
  t.is(JSON.parse(certificate).version, 1);
});

test("no step is needed, whatever the rules are", (t) => {
  for (const rule of ["f s", "(k s) c", "(f X) ((lambda ((y a)) y) X)"]) {
    const system = readSystem(ariWith(`(rule ${rule})`));
    t.is(certify(system, "(λx. x) d →β d →* d", { semantics: "hrs" }).status, OK);
  }
});

test("→* follows a long computation, by either strategy", (t) => {
  const system = readSystem(readFileSync("certs/system-t.ari"));
  const number = (n) => `${"(succ ".repeat(n)}zero${")".repeat(n)}`;
  const start = `(mul ${number(6)} (add ${number(3)} ${number(4)}))`;
  for (const semantics of ["hrs", "stmrs"])
    t.is(certify(system, `${start} ->* ${number(42)}`, { semantics }).status, OK);
  const wrong = certify(system, `${start} ->* zero`, { maxMatchers: 2000 });
  t.like(wrong, { status: "UNSUPPORTED", nearest: { result: number(42) } });
  for (const strategy of ["outermost", "innermost"]) {
    const { result } = rewrite(system, start, { strategy, maxSteps: 40 });
    t.is(certify(system, `${start} ->+ ${result}`).status, OK);
  }
});

test("→* gives up on terms that grow for ever, and calls nothing wrong", (t) => {
  for (const rule of ["(f X) (f (g X X))", "(f X) (f (s X))"]) {
    const system = readSystem(ariWith(`(rule ${rule})`));
    for (const semantics of ["hrs", "stmrs"])
      t.is(certify(system, "f c →* d", { semantics, maxMatchers: 3000 }).status, "UNSUPPORTED");
  }
});

test("the command says what each arrow claimed", (t) => {
  const run = (input) => hrscert(["certify", "certs/map.ari", "-"], { input });
  t.regex(run("map (λx. F x) nil ->* nil").stdout, /^ {2}1 →\* 2: rule 1 at the root$/m);
  t.regex(run("nil ->+ nil").stdout, /in one or more steps/);
  t.regex(run("(λx y. x) zero zero ->_beta zero").stdout, /in one β step[^]*try →β\*/);
  t.like(run("nil\n->! nil"), { status: 3, stdout: "" });
});

test("the library passes on the warnings that the command prints", (t) => {
  const [file, input] = ["certs/map.ari", "map F nil ->* nill"];
  const { warnings } = certify(readSystem(readFileSync(file)), input);
  t.is(warnings.length, 2);
  const lines = warnings.map((line) => `warning: ${line.replace("<sequence>", "<stdin>")}\n`);
  t.is(hrscert(["certify", file, "-"], { input }).stderr, lines.join(""));
  t.deepEqual(certify(ID, ["(f c)", "c"]).warnings, []);
  t.deepEqual(classify(ID, { notaton: "plain" }).warnings, [
    "there is no option notaton, so it is ignored",
  ]);
});
