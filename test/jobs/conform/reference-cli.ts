// The reference engine behind the protocol: reference-cli.js [--fault F] [--mode M] [--semantics S] FILE
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { reference } from "./reference.js";

const text = { type: "string" };
const { values, positionals } = parseArgs({
  options: { fault: text, mode: text, semantics: text },
  allowPositionals: true,
});
const terms = readFileSync(0, "utf8").split("\n").slice(0, -1);
console.log(reference(values)(readFileSync(positionals[0], "utf8"), terms).join("\n"));
