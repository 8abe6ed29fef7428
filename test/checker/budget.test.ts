import { readdirSync, readFileSync } from "node:fs";
import test from "ava";

/** Lines that are neither blank nor comments. `npm run lint` sees to it that Prettier made them. */
function linesOfCode(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const source = files.map((name) => readFileSync(`${folder}/${name}`, "utf8")).join("\n");
  const lines = source.replace(/^\s*\/\*[^]*?\*\//gm, "").split("\n");
  return lines.filter((line) => !/^\s*(\/\/|$)/.test(line)).length;
}

for (const [folder, budget] of Object.entries({ "src/checker/kernel": 950, "src/checker": 2100 })) {
  test(`${folder} has at most ${budget} lines of code`, (t) => {
    const lines = linesOfCode(folder);
    t.true(lines <= budget, `${lines} lines`);
  });
}

test("the bundle imports only Node", (t) => {
  const imports = readFileSync("dist/hrscert-check.mjs", "utf8").match(/^import .*|require\(/gm);
  for (const line of imports) t.regex(line, /from "node:\w+";$/);
});
