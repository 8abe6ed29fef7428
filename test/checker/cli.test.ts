import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import test from "ava";
import { edit, stream, text } from "./builder.js";
import { benchmark } from "./forgeries.js";
import { doubling, nested, substitution, underBinders } from "./hostile.js";
import { growing, plain } from "./valid.js";

// The bundle runs from a folder in which nothing is installed.
const cwd = mkdtempSync(join(tmpdir(), "hrscert-check "));
copyFileSync("dist/hrscert-check.mjs", join(cwd, "check.mjs"));
test.after.always(() => rmSync(cwd, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(cwd, name), text(contents));
  return name;
}

function run(args, { input, program = "check.mjs" } = {}) {
  const settings = { cwd, input, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], settings);
  return { code: status, first: stdout.split("\n")[0], stdout, stderr };
}

const good = file("good.json", plain);
const bad = file("bad.json", edit(plain, { "claims.0.target": "c" }));
const later = file("later.json", edit(plain, { version: 3 }));
const system = benchmark("(f X) (g X X)");
const CERTIFIED = { code: 0, first: "CERTIFIED", stderr: "" };
const REJECTED = { code: 1, first: "REJECTED", stderr: "" };

test("the first line and the exit code give the worst verdict", (t) => {
  t.like(run([good]), CERTIFIED);
  t.like(run([good, later]), { code: 2, first: "UNSUPPORTED" });
  const mixed = run([later, bad, good]);
  t.like(mixed, REJECTED);
  t.regex(mixed.stdout, /^File bad.json: REJECTED$/m);
});

test("an empty list of files is rejected", (t) => {
  t.like(run([]), REJECTED);
});

test("--json prints one object for each file", (t) => {
  const { code, stdout } = run(["--json", good, bad]);
  t.is(code, 1);
  t.like(stdout.trimEnd().split("\n").map(JSON.parse), [
    { file: good, verdict: "CERTIFIED", steps: 1 },
    { file: bad, verdict: "REJECTED", failure: { condition: "target", claim: 1 } },
  ]);
});

test("reads standard input, and tells the form by content", (t) => {
  t.like(run(["-"], { input: text(stream(plain)) }), CERTIFIED);
  t.like(run(["-"], { input: Buffer.from([0xff]) }), REJECTED);
  t.like(run([file("document.jsonl", plain), file("stream.json", stream(plain))]), CERTIFIED);
});

test("lines and characters may straddle the chunks of a large file", (t) => {
  const records = stream({ ...doubling(3000), origin: { command: "€".repeat(200_000) } });
  t.like(run([file("large.jsonl", records)]), CERTIFIED);
});

test("--answer NO demands a loop", (t) => {
  t.like(run(["--answer", "NO", "--semantics=union-beta", file("loop.json", growing)]), CERTIFIED);
  t.like(run(["--answer", "NO", good]), REJECTED);
});

test("--system takes a file as people save it", (t) => {
  const utf16 = Buffer.from(`\uFEFF${system}`, "utf16le");
  const encodings = [utf16, Buffer.from(utf16).swap16(), Buffer.from(`; é\n${system}`, "latin1")];
  for (const bytes of encodings) t.like(run(["--system", file("s.ari", bytes), good]), CERTIFIED);
  t.like(run(["--system", file("other.ari", benchmark()), good]), REJECTED);
});

test("what cannot be read gives no verdict, and says what to try", (t) => {
  for (const args of [[good, "missing.json"], ["."], ["--system", "missing.ari", good]]) {
    const result = run(args);
    t.like(result, { code: 3, stdout: "" });
    t.regex(result.stderr, /Check (the|its) path/);
  }
  const result = run(["--system", file("loose.ari", benchmark("(c) c")), good]);
  t.is(result.code, 3);
  t.regex(result.stderr, /loose\.ari[^]*hrscert convert[^]*line: +16/);
});

test("wrong usage gives exit code 4", (t) => {
  const twice = ["--semantics", "union-beta", "--semantics", "hrs"];
  for (const args of [["--frob"], ["--answer", "MAYBE"], ["--semantics=x"], ["--system"], twice]) {
    const result = run([good, ...args]);
    t.like(result, { code: 4, stdout: "" });
    t.regex(result.stderr, /Try --help/);
  }
});

test("--help has an example, and --version is the package's", (t) => {
  t.regex(run(["--help"]).stdout, /Example/);
  t.is(run(["--version"]).first, JSON.parse(readFileSync("package.json", "utf8")).version);
});

test("a closed pipe is silent and keeps the exit code", async (t) => {
  const child = spawn(process.execPath, ["check.mjs", bad], { cwd });
  child.stdout.destroy();
  child.stderr.on("data", (data) => t.fail(String(data)));
  t.deepEqual(await once(child, "close"), [1, null]);
});

test("deep terms need no flags, bundled or not", (t) => {
  const deep = substitution(20_000, (i) => ["s", i]);
  const files = [file("deep.json", deep), file("nested.json", nested(5000))];
  t.like(run([...files, file("binders.json", underBinders(20_000))]), CERTIFIED);
  t.like(run(files, { program: resolve("build/src/checker/bin.js") }), CERTIFIED);
});
