// The worker's side, without a browser.
import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { check } from "../../src/checker/index.js";
import { EXAMPLES } from "../../src/playground/examples.js";
import { EMPTY } from "../../src/playground/page/address.js";
import { Controls } from "../../src/playground/worker/controls.js";
import { serve } from "../../src/playground/worker/serve.js";
import { certificateOffer } from "../../src/playground/worker/views/certificate.js";
import { ariWith, example, hrscert, scratch } from "../support.js";

const ask = (job, state, rest) => serve({ job, state: { ...EMPTY, ...state }, ...rest });
const text = ({ html }) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");
const downloads = ({ effects }) => effects.filter(({ kind }) => kind === "download");
const file = (name) => readFileSync(`certs/${name}`, "utf8");
const dropped = (bytes, system = "") =>
  ask("explain", { system }, { certificate: { name: "c.json", bytes } });

for (const { title, state } of EXAMPLES) {
  test(`the example “${title}” has a verdict and a step, and its downloads check`, (t) => {
    for (const job of ["verdict", "walk", ...(state.action ? [state.action] : [])]) {
      const view = ask(job, { ...state, steps: [0] });
      t.falsy(view.failed, view.summary);
      const [certificate, ari] = downloads(view);
      t.is(check(certificate.text, { system: ari.text }).status, "CERTIFIED");
    }
  });
}

test("a certificate that the checker refuses is not offered", (t) => {
  const controls = new Controls();
  const certificate = file("map.outermost.json");
  const body = certificateOffer({ name: "c", certificate, system: example("twice") }, controls);
  const view = controls.view({ summary: "", body });
  t.regex(text(view), /Not certified.*REJECTED/);
  t.deepEqual(view.effects, []);
});

test("a system that is still being typed has no rules, and that is no error", (t) => {
  t.regex(text(ask("verdict", { system: "c : a" })), /AGREE.*CERTIFIED/);
});

test("the offending subterm is marked in its rule", (t) => {
  const view = ask("classify", { system: file("eta-loop.ari") });
  t.regex(view.html, /wait <mark>next<\/mark> ⇒/);
  t.regex(text(view), /Not well-behaved, nor faithful: next /);
});

test("an error has its line, a caret, and a button that goes there", (t) => {
  const view = ask("classify", { system: "c : a\nf : a → a\n\nf c c ⇒ c" });
  t.true(view.failed);
  t.regex(view.html, /Line 4, column \d.*<pre>f c c ⇒ c\n *\^/s);
  t.like(view.effects[0], { kind: "point", field: "system", line: 4 });
});

test("the transformed rules are offered as text that is well-behaved", (t) => {
  const { effects } = ask("transform", { system: file("twice.ari") });
  const { system } = effects.find(({ kind }) => kind === "change").change;
  t.regex(system, /^twice F x ⇒ F \(F x\)$/m);
  t.regex(ask("classify", { system }).summary, /STMRS, well-behaved/);
});

test("the transformed rules can be downloaded, and pass the call that is shown", (t) => {
  const view = ask("transform", { system: file("twice.ari") });
  const files = Object.fromEntries(downloads(view).map(({ name, text }) => [name, text]));
  t.regex(files["transformed.ari"], /^\(rule \(twice F x\) \(F \(F x\)\)\)$/m);
  const [, call] = /<code>hrscert-check (.*--transformed.*)<\/code>/.exec(view.html);
  t.is(hrscert(["check", ...call.split(" ")], { cwd: scratch(files) }).status, 0);
});

test("normalising goes on from the steps taken, and certifies the normal form", (t) => {
  const state = { system: file("map.ari"), term: "map succ (cons zero nil)", steps: [0] };
  const view = ask("normalise", state);
  t.is(view.summary, "Normal form after 1 outermost step");
  t.regex(downloads(view)[0].text, /"normal-form"/);
});

test("a result that is shown in part can be downloaded whole", (t) => {
  const [whole] = downloads(
    ask("normalise", { system: ariWith("(rule (f x) (f (s x)))"), term: "f c" }),
  );
  t.is(whole.text, `f (${"s (".repeat(9999)}s c${")".repeat(10_000)}\n`);
});

test("normalising by rules that are not faithful says that it speaks of the HRS", (t) => {
  const view = ask("normalise", { system: file("twice.ari"), term: "isSucc succ" });
  t.regex(text(view), /succ \(succ zero\).*steps of the HRS.*CERTIFIED/);
});

test("a loop says in which semantics it is one", (t) => {
  t.is(ask("loop", { system: file("eta-loop.ari") }).summary, "Not terminating, as an HRS");
  const view = ask("loop", { system: file("untyped-lambda.ari"), semantics: "union-beta" });
  t.regex(text(view), /Not terminating, in both semantics.*--semantics union-beta/);
  t.regex(view.html.split("<details>")[0], /as an HRS or as an STMRS/);
});

test("termination is decided in the semantics that is chosen", (t) => {
  const system = file("eta-loop.ari");
  t.is(ask("prove", { system }).summary, "NO. Not terminating, as an HRS");
  const view = ask("prove", { system: file("map.ari"), semantics: "union-beta" });
  t.regex(text(view), /^YES.*--answer YES --semantics union-beta.*ν\(map♯\) = 2.*proved in Coq/);
});

test("a redex far below is left to the list of steps", (t) => {
  const term = `${"(s ".repeat(300)}(f c)${")".repeat(300)}`;
  const { html } = ask("walk", { system: ariWith("(rule (f c) c)"), term });
  t.notRegex(html, /<mark data-redex/);
  t.regex(html, /rule 1 at position .*depth 300/);
});

test("a term that is too deep for the stack gets a message", (t) => {
  const term = `${"(f ".repeat(50_000)}(k s)${")".repeat(50_000)}`;
  const view = ask("walk", { system: ariWith("(rule (f c) c)"), term });
  t.regex(view.summary, /nested too deeply for a browser/);
});

test("a dropped certificate is compared with the system in the editor", (t) => {
  const bytes = readFileSync("certs/map.outermost.json");
  t.regex(text(dropped(bytes, file("map.ari"))), /^CERTIFIED.*about the system in the editor/);
  t.regex(text(dropped(bytes, file("twice.ari"))), /^CERTIFIED.*about another system/);
  const [{ change }] = dropped(bytes).effects;
  t.regex(text(dropped(bytes, change.system)), /about the system in the editor/);
});

test("no forged certificate is explained, unless it is only about another system", (t) => {
  for (const name of readdirSync("certs/forged").filter((name) => /\.jsonl?$/.test(name)))
    t.regex(dropped(readFileSync(`certs/forged/${name}`)).summary, /REJECTED|UNSUPPORTED/, name);
});
