import test from "ava";
import { faithfulViolation } from "../../src/system/faithful.js";
import { showViolation } from "../../src/system/violation.js";
import { wellBehavedViolation } from "../../src/system/well-behaved.js";
import { systemWith } from "../support.js";

const faithful = [
  "f s",
  "(g X) (lambda ((y a)) (s y))",
  "(h Z) (Z s)",
  "(h Z) (Z (g c))",
  "(f (Z s f)) (Z (lambda ((y a)) y) s)",
];

for (const text of faithful) {
  test(`${text} is faithful, though not well-behaved`, (t) => {
    const system = systemWith(`(rule ${text})`);
    t.truthy(wellBehavedViolation(system.rules[0]));
    t.is(faithfulViolation(system.rules[0], system), undefined);
  });
}

const unfaithful = [
  ["(k s) c", "left side: s is not η-long in the generic instance (k s)"],
  ["(f x) (k (g x))", "right side: (g x) is not η-long in the generic instance (k (g x))"],
  ["(g X) (lambda ((y a)) (k s))", "right side: s is not η-long in the generic instance (k s)"],
  ["(f (Z (lambda ((w a)) (s w)))) c", "left side: ((lambda ((w a)) (s w)) x) is a β-redex in"],
  ["(f (F (k s))) c", "left side: s is not η-long in the generic instance (f (F (k s)))"],
  ["(h Z) (Z (lambda ((y a)) (k s)))", "right side: s is not η-long in the generic instance (Z"],
  ["(f x) (s y)", "uses the variable y, which is not on the left (Definition 6)"],
];

for (const [text, reason] of unfaithful) {
  test(`${text} is not faithful`, (t) => {
    const system = systemWith(`(rule ${text})`);
    const message = showViolation(faithfulViolation(system.rules[0], system));
    t.true(message.includes(reason), message);
  });
}
