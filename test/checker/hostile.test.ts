import test from "ava";
import { check } from "../../src/checker/index.js";
import { edit, text } from "./builder.js";
import {
  doubling,
  explosive,
  irreducible,
  manyVariables,
  nested,
  substitution,
  tower,
} from "./hostile.js";

for (const [title, make] of Object.entries(explosive)) {
  test(`gives up on ${title}`, (t) => {
    const { status, failure } = check(text(make()));
    t.is(status, "UNSUPPORTED");
    t.regex(failure.condition, /^(work|stack)-limit$/);
  });
}

test("reports on a term with 2^2000 leaves in a few short lines", (t) => {
  const { failure, report } = check(text(edit(doubling(2000), { "claims.0.target": ["f", 1999] })));
  t.is(failure.condition, "target");
  t.true(report.join("\n").length < 2000);
});

test("counts in a term that is too deep for the stack, or has 2^2000 leaves", (t) => {
  const normal = (n, next) => irreducible(["g X (s X) => X", "s d => d"], tower(n, "c", next), n);
  t.is(check(normal(100_000, (i) => ["s", i])).status, "CERTIFIED");
  t.is(check(normal(2000, (i) => ["g", i, i])).status, "CERTIFIED");
});

test("a term may use many variables that are bound outside it", (t) => {
  t.is(check(manyVariables(25_000)).status, "CERTIFIED");
});

test("inline nesting has a limit, well above 200", (t) => {
  t.is(check(nested(500)).status, "CERTIFIED");
  t.is(check(nested(200_000)).status, "UNSUPPORTED");
});

test("a term too deep for the caller's stack is unsupported", (t) => {
  const { failure } = check(text(substitution(50_000, (i) => ["s", i])));
  t.is(failure.condition, "stack-limit");
});

test("a line over the size limit is unsupported", (t) => {
  t.is(check(['"'.padEnd(2 ** 28 + 1)]).failure.condition, "size-limit");
});
