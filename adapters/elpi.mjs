#!/usr/bin/env node
// elpi as an engine for Miller pattern systems: node elpi.mjs [steps|normal-form] FILE
// This script only translates ARI to λProlog. The rewriting is in rewrite.elpi.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const file = process.argv.at(-1);
const mode = process.argv.length > 3 ? process.argv[2] : "steps";

function parse(text) {
  const stack = [[]];
  for (const token of text.match(/\|[^|]*\||;.*|[()]|[^\s();]+/g) ?? []) {
    if (token === "(") stack.push([]);
    else if (token === ")") stack.at(-2).push(stack.pop());
    else if (token[0] !== ";") stack.at(-1).push(token);
  }
  return stack[0];
}

const items = parse(readFileSync(file, "utf8"));
const declared = items.filter(([kind]) => kind === "fun");
const symbols = new Map(declared.map(([, name, type], i) => [name, { code: `f${i}`, type }]));
const isLambda = (e) => Array.isArray(e) && e[0] === "lambda";
const partsOf = (type) => (Array.isArray(type) ? type.slice(1) : [type]);
const quoted = (name) => JSON.stringify(name);

function type(parts) {
  const [first, ...rest] = parts;
  return rest.length ? `(arrow ${type(partsOf(first))} ${type(rest)})` : `(sort ${quoted(first)})`;
}

/** The argument types and the sort of a closed term. */
function typeOf(e, scope = symbols) {
  if (!Array.isArray(e)) return partsOf(scope.get(e).type);
  if (!isLambda(e)) return typeOf(e[0], scope).slice(e.length - 1);
  const inner = new Map([...scope, ...e[1].map(([x, type]) => [x, { type }])]);
  return [...e[1].map(([, type]) => type), ...typeOf(e[2], inner)];
}

/** x for λy. x y. elpi takes only bare variables as the arguments of a pattern. */
function contracted(e) {
  if (!isLambda(e)) return e;
  const body = e[1].length > 1 ? contracted(["lambda", e[1].slice(1), e[2]]) : contracted(e[2]);
  const [x, rest] = [e[1][0][0], body.slice(0, -1)];
  const isRedex = Array.isArray(body) && !isLambda(body) && contracted(body.at(-1)) === x;
  if (!isRedex || rest.flat(Infinity).includes(x)) return e;
  return rest.length > 1 ? rest : rest[0];
}

let made = 0;
const variables = new Map();

function term(e, bound = new Map()) {
  if (isLambda(e)) {
    const binders = e[1].map(([x]) => [x, `x${made++}`]);
    const body = term(e[2], new Map([...bound, ...binders]));
    return `(${binders.map(([, x]) => `${x}\\ `).join("")}${body})`;
  }
  if (Array.isArray(e)) {
    const isFree = !bound.has(e[0]) && !symbols.has(e[0]);
    const bare = (arg) => (isFree && bound.has(contracted(arg)) ? contracted(arg) : arg);
    return `(${e.map((part) => term(bare(part), bound)).join(" ")})`;
  }
  if (!variables.has(e)) variables.set(e, `X${variables.size}_`);
  return bound.get(e) ?? symbols.get(e)?.code ?? variables.get(e);
}

let prefix = "v";
while ([...symbols.keys()].some((name) => name.startsWith(prefix))) prefix += "v";

const terms = parse(readFileSync(0, "utf8"));
const program = [
  readFileSync(new URL("rewrite.elpi", import.meta.url), "utf8"),
  `letters "${prefix}".`,
  ...[...symbols].map(([name, f]) => `head ${f.code} ${quoted(name)} ${type(partsOf(f.type))}.`),
  ...items.filter(([kind]) => kind === "rule").map(([, l, r]) => `rewrites ${term(l)} ${term(r)}.`),
  ...terms.map((e) => `main _ :- ${mode} ${type(typeOf(e))} ${term(e)}, say "\\n", fail.`),
  "main _ :- flush std_out.",
];
const folder = mkdtempSync(join(tmpdir(), "elpi-"));
writeFileSync(join(folder, "program.elpi"), program.join("\n"));
// elpi writes its own files where it runs, so that is not the user's folder.
const { status, error } = spawnSync("elpi", ["-no-tc", "program.elpi", "-exec", "main"], {
  cwd: folder,
  stdio: "inherit",
});
rmSync(folder, { recursive: true });
if (error) console.error(`cannot run elpi: ${error.message}`);
process.exitCode = error ? 127 : (status ?? 1);
