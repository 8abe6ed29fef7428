import test from "ava";
import { check } from "../../src/checker/index.js";
import { walk } from "../../src/jobs/walk/walk.js";
import { readTerm } from "../../src/syntax/read.js";
import { printPlain } from "../../src/term/plain.js";
import { example, systemWith } from "../support.js";

const walked = (system, term, choices = []) => walk(system, readTerm(system, term), choices);
const open = ({ next }) => next.moves.map(({ kind, target }) => `${kind}: ${printPlain(target)}`);
const claims = ({ certificate }) => JSON.parse(certificate).claims.map(({ kind }) => kind);

test("in a faithful system each move is both semantics', and the walk is one derivation", (t) => {
  const [system, term] = [example("map"), "map succ (map succ nil)"];
  const start = walked(system, term);
  t.is(printPlain(start.start), "map (λx.succ x) (map (λx.succ x) nil)");
  t.deepEqual(open(start), ["both: map (λx.succ x) nil"]);
  t.is(start.certificate, undefined);
  t.deepEqual(claims(walked(system, term, [0])), ["derivation"]);
  const end = walked(system, term, [0, 0]);
  t.deepEqual(claims(end), ["derivation", "normal-form"]);
  t.deepEqual(claims(walked(system, "nil")), ["reducts"]);
  t.like(check(end.certificate), { status: "CERTIFIED", steps: 2 });
});

test("a walk ends before a choice that is not open", (t) => {
  t.is(walked(example("map"), "map F (map F nil)", [0, 7, 0]).taken.length, 1);
});

test("every matcher is a move, and a long list says that it was cut short", (t) => {
  const system = example("many-matchers");
  t.is(walked(system, "replace (pair old old)").next.moves.length, 4);
  const many = `replace (${"pair old (".repeat(30)}old${")".repeat(30)})`;
  t.true(walked(system, many).next.capped);
});

test("a step that only the HRS has is told apart", (t) => {
  const system = example("eta-loop");
  t.deepEqual(open(walked(system, "wait next")), [
    "stmrs: wait (λx.next x)",
    "eta: wait (λx.next x)",
  ]);
  const later = walked(system, "wait next", [0]);
  t.deepEqual(open(later), ["hrs: wait (λx.next x)"]);
  t.is(later.next.moves[0].stmrs, undefined);
  const both = walked(system, "wait next", [0, 0]);
  t.deepEqual(claims(both), ["transformation", "union-beta-derivation", "derivation"]);
  t.is(check(both.certificate).status, "CERTIFIED");
  t.is(walked(system, "wait next", [1]).certificate, undefined);
});

test("where the routes part by η, either can be followed, and both are certified", (t) => {
  const system = systemWith("(rule (k F) (g (F c) (k s))) (rule (f x) x)");
  const term = "h (λG. f (k (λx. G x)))";
  t.deepEqual(open(walked(system, term)), [
    "both: h (λG.k (λx.G x))",
    "stmrs: h (λG.f (g (G c) (k s)))",
    "hrs: h (λG.f (g (G c) (k (λx.s x))))",
  ]);
  for (const choice of [0, 1, 2])
    t.is(check(walked(system, term, [choice, 0]).certificate).status, "CERTIFIED");
});

test("rules that are no STMRS have the steps of their HRS reading", (t) => {
  const system = systemWith("(rule (g (k F) (k (lambda ((x a)) (F x)))) (F c))");
  const result = walked(system, "g (k s) (k s)");
  t.is(result.routes, "hrs only");
  t.deepEqual(open(result), ["hrs: s c"]);
});

test("rules that neither semantics can run are refused", (t) => {
  t.throws(() => walked(systemWith("(rule (f (F X)) X)"), "c"), { message: /neither semantics/ });
});

test("a term that sharing has made huge is not searched", (t) => {
  const system = systemWith("(rule (f x) (f (g x x)))");
  const { taken, next, certificate } = walked(system, "f c", Array(40).fill(0));
  t.is(next, undefined);
  t.is(taken.length, 16);
  t.deepEqual(claims({ certificate }), ["derivation"]);
});
