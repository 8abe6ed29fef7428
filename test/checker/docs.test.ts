import { readFileSync } from "node:fs";
import test from "ava";
import { conditions } from "../../src/checker/conditions.js";
import { check } from "../../src/checker/index.js";

const page = readFileSync("docs/format.md", "utf8");

test("the format's page names every condition", (t) => {
  const missing = Object.keys(conditions).filter((id) => !page.includes(`\`${id}\``));
  t.deepEqual(missing, []);
});

test("its example is certified", (t) => {
  t.is(check(page.match(/```json([^]*?)```/)[1]).status, "CERTIFIED");
});
