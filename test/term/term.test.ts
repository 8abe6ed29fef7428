import test from "ava";
import { readTerm } from "../../src/syntax/read.js";
import { betaNormal, betaSteps, contract } from "../../src/term/beta.js";
import { asNonAbstraction, longNormal } from "../../src/term/eta.js";
import { Notes } from "../../src/term/notes.js";
import { Place } from "../../src/term/position.js";
import { printTerm } from "../../src/term/print.js";
import { shift } from "../../src/term/substitute.js";
import { app, bound, equal, symbol } from "../../src/term/term.js";
import { Type } from "../../src/term/type.js";
import { forAllCases } from "../generators.js";
import { systemWith } from "../support.js";

const system = systemWith("");
const term = (text) => readTerm(system, text);

test("substitution keeps indices right under two binders", (t) => {
  const s = term(
    "(lambda ((u a)) ((lambda ((x a)) (k2 (lambda ((y a) (z a)) (g (g x y) (g z u))))) (s u)))",
  );
  t.is(
    printTerm(betaNormal(s)),
    "(lambda ((u a)) (k2 (lambda ((y a) (z a)) (g (g (s u) y) (g z u)))))",
  );
});

test("printing renames a binder only where it would capture", (t) => {
  const after = (text) => printTerm(betaNormal(term(text)));
  t.is(after("((lambda ((x a) (y a)) (g x y)) y)"), "(lambda ((y1 a)) (g y y1))");
  t.is(after("((lambda ((x a) (c a)) (g x c)) c)"), "(lambda ((c1 a)) (g c c1))");
  t.is(
    after("(lambda ((y a)) ((lambda ((x a) (y a)) (g x y)) y))"),
    "(lambda ((y a) (y1 a)) (g y y1))",
  );
  t.is(after("(lambda ((x a)) (k (lambda ((x a)) x)))"), "(lambda ((x a)) (k (lambda ((x a)) x)))");
});

test("a β step contracts one redex, and takes one argument", (t) => {
  t.is(
    printTerm(contract(term("((lambda ((x a) (y a)) (g y x)) c d)"))),
    "((lambda ((y a)) (g y c)) d)",
  );
  t.is(contract(term("(s c)")), undefined);
  const steps = betaSteps(term("(s ((lambda ((F (-> a a))) (F c)) (lambda ((x a)) x)))"));
  t.deepEqual(
    steps.map(({ position, result }) => [position, printTerm(result)]),
    [
      [[1], "(s ((lambda ((x a)) x) c))"],
      [[1], "(s c)"],
    ],
  );
});

test("η-long forms expand at every order", (t) => {
  t.is(
    printTerm(longNormal(term("(h k)"))),
    "(h (lambda ((x (-> a a))) (k (lambda ((x1 a)) (x x1)))))",
  );
});

test("only a true η-redex is reduced to a non-abstraction", (t) => {
  const reduced = (text) => asNonAbstraction(term(text)) && printTerm(asNonAbstraction(term(text)));
  t.is(reduced("(lambda ((x a) (y a)) (g x y))"), "g");
  t.is(reduced("(lambda ((x a)) (g c x))"), "(g c)");
  t.is(reduced("(lambda ((x a) (y a)) (g y x))"), undefined);
  t.is(reduced("(lambda ((x a)) (g x x))"), undefined);
  t.is(reduced("(lambda ((x a)) x)"), undefined);
});

test("equality ignores names of binders, and nothing else", (t) => {
  t.true(equal(term("(k (lambda ((x a)) x))"), term("(k (lambda ((y a)) y))")));
  t.false(equal(term("(k2 (lambda ((x a) (y a)) x))"), term("(k2 (lambda ((x a) (y a)) y))")));
});

test("shared terms are compared and shifted without unfolding them", (t) => {
  const g = system.symbols.get("g");
  const tower = (index) =>
    Array.from({ length: 200 }).reduce((s) => app(g, [s, s]), bound(index, g.type.result).term);
  t.true(equal(shift(tower(0), 3), tower(3)));
});

test("hashes along a long spine do not run in a circle", (t) => {
  const hashes = new Set();
  for (let s = term("c"), i = 0; i < 200_000; i++)
    hashes.add((s = app(system.symbols.get("s"), [s])).hash);
  t.true(hashes.size > 199_000);
});

test("a place knows its path, binders and context", (t) => {
  const place = Place.at(term("(g c (k (lambda ((x a)) (s x))))"), [2, 1, 1]);
  t.deepEqual(place.path, [2, 1, 1]);
  t.is(printTerm(place.term, { context: place.binders }), "(s x)");
  t.is(printTerm(place.plug(term("d"))), "(g c (k (lambda ((x a)) d)))");
});

test("a printed term reads back as itself", (t) => {
  forAllCases(60, ({ engine, terms }) => {
    for (const s of terms) t.is(printTerm(readTerm(engine.system, printTerm(s))), printTerm(s));
  });
});

test("a later user of a lane of notes neither sees nor corrupts those of an earlier one", (t) => {
  const [c, d] = ["c", "d"].map((name) => symbol(name, Type.sort("a")).term);
  const [first, second, aside] = [new Notes(0), new Notes(0), new Notes(1)];
  first.set(c, 5);
  aside.set(c, 7);
  t.deepEqual([first.get(c), aside.get(c)], [5, 7]);
  t.true(first.get(d) < 0 && second.get(c) < 0);
  second.set(d, 0);
  t.true(first.get(d) < 0 && second.get(c) < 0);
  first.set(c, 2 ** 29);
  t.true(first.get(d) < 0 && second.get(c) < 0);
  t.is(first.get(c), 2 ** 29);
});
