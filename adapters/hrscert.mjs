#!/usr/bin/env node
// hrscert's own HRS engine behind the protocol: node hrscert.mjs [steps|normal-form] FILE
import { readFileSync } from "node:fs";
import { readSystem, rewrite, steps } from "hrscert";

const system = readSystem(readFileSync(process.argv.at(-1)));
const options = { semantics: "hrs" };

function answer(term) {
  if (process.argv[2] === "normal-form") return rewrite(system, term, options).result;
  return steps(system, term, options)
    .steps.map(({ result }) => result)
    .join(" ");
}

for (const term of readFileSync(0, "utf8").split("\n")) if (term) console.log(answer(term));
