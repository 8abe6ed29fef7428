import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import test from "ava";
import { edit, stream, text } from "./builder.js";
import { cwd, file, run } from "./command.js";
import { benchmark } from "./forgeries.js";
import { doubling, nested, substitution, underBinders } from "./hostile.js";
import { twoNormalForms } from "./valid-2.js";
import { growing, plain, pulledDown } from "./valid.js";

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
  for (const args of [["missing.json"], ["--system", "missing.ari", good]]) {
    const result = run(args);
    t.like(result, { code: 3, stdout: "" });
    t.regex(result.stderr, /Check (the|its) path/);
  }
  const result = run(["--system", file("loose.ari", benchmark("(c) c")), good]);
  t.is(result.code, 3);
  t.regex(result.stderr, /hrscert convert[^]*loose\.ari[^]*line: +16/);
});

test("a missing file hides no verdict, and the first line is then never CERTIFIED", (t) => {
  const table = [
    [[bad], 1, "REJECTED"],
    [[good, later, bad], 1, "REJECTED"],
    [[good], 3, "UNREADABLE"],
    [[later], 3, "UNREADABLE"],
  ];
  for (const [files, code, first] of table) {
    const result = run(["missing.json", ...files]);
    t.like(result, { code, first });
    t.regex(result.stderr, /^ENOENT.*missing\.json.*Check the path\.\n$/);
    t.like(run(["--quiet", ...files, "missing.json"]), { code, stdout: `${first}\n` });
  }
  t.regex(run([good, "missing.json"]).stdout, /^File good.json: CERTIFIED$[^]* 1 UNREADABLE, /m);
});

test("--json gives the file and the error of what cannot be read", (t) => {
  for (const args of [["missing"], ["--system", "missing", good]]) {
    const { code, stdout, stderr } = run(["--json", ...args]);
    t.is(code, 3);
    t.deepEqual(JSON.parse(stdout), { file: "missing", error: stderr.trimEnd() });
  }
});

test("a system may be deeper than the main thread's stack", (t) => {
  const deep = benchmark(`(f X) ${"(s ".repeat(50_000)}X${")".repeat(50_000)}`);
  t.regex(run(["--system", file("deep.ari", deep), good]).stdout, /^REJECTED.*other-rules/s);
  t.like(run(["--system", file("deep.ari", `${deep})`), good]), { code: 3, stdout: "" });
});

test("wrong usage gives exit code 4", (t) => {
  const clashes = [
    ["--property", "confluence"],
    ["-", "--system", "-"],
  ];
  const twice = ["--semantics", "union-beta", "--semantics", "hrs"];
  for (const args of [
    ["--frob"],
    ["--answer", "MAYBE"],
    ["--semantics=x"],
    ["--system"],
    ["--dialect", "cops", "--system", good],
    twice,
    ...clashes,
  ]) {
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

test("--quiet prints the verdict alone, for a proof with or without its answer", (t) => {
  const quiet = (...args) => run(["--quiet", ...args]).stdout;
  const proofs = ["", "NO\n", "NO\r\n"].map((first) => first + text(growing));
  for (const proof of proofs) t.is(quiet("--answer", "NO", file("proof", proof)), "CERTIFIED\n");
  t.is(quiet(file("proof", proofs[1])), "CERTIFIED\n");
  t.is(quiet(file("proof", `NO\n${text(plain)}`)), "REJECTED\n");
  t.is(quiet("--answer", "NO", file("proof", `YES\n${proofs[0]}`)), "REJECTED\n");
  t.is(quiet(good, bad), "REJECTED\n");
});

test("--answer YES is unsupported, whatever the file", (t) => {
  for (const args of [[good], [file("prose", "YES\nBy RPO.")], ["missing"], ["--system=x", good]]) {
    const expected = { code: 2, stdout: "UNSUPPORTED\n", stderr: "" };
    t.like(run(["--quiet", "--answer", "YES", ...args]), expected);
  }
});

test("--property and --transformed are demanded", (t) => {
  const peak = ["--answer", "NO", file("peak.json", twoNormalForms)];
  t.like(run([...peak, "--property", "confluence", "--semantics", "stmrs"]), CERTIFIED);
  t.like(run(peak), REJECTED);
  const rules = file("new.ari", benchmark("(f X) (abs (lambda ((y a)) (g X y)))"));
  t.like(run(["--transformed", rules, file("new.json", pulledDown)]), CERTIFIED);
  t.like(run(["--transformed", rules, good]), REJECTED);
});

test("--system - reads standard input", (t) => {
  t.like(run(["--system", "-", good, good], { input: system }), CERTIFIED);
  t.like(run(["--system", "-", good], { input: benchmark() }), REJECTED);
});

test("a certificate may be UTF-16, small or large", (t) => {
  const large = text(stream({ ...plain, origin: { command: "😀".repeat(300_000) } }));
  for (const form of [text(plain), large]) {
    const bytes = Buffer.from(`\uFEFF${form.replaceAll("\n", "\r\n")}`, "utf16le");
    t.like(run([file("le.json", bytes), file("be.json", Buffer.from(bytes).swap16())]), CERTIFIED);
  }
});

(existsSync("/dev/full") ? test : test.skip)("a full disk gives exit code 3", (t) => {
  for (const certificate of [good, bad]) {
    const result = run([certificate], { stdio: ["pipe", openSync("/dev/full", "w"), "pipe"] });
    t.is(result.code, 3);
    t.regex(result.stderr, /cannot be written.*ENOSPC/);
  }
});

test("progress is shown after a second on a terminal, and never in a pipe", async (t) => {
  const terminal = ["--import", "data:text/javascript,process.stderr.isTTY = true"];
  function start(flags) {
    const child = spawn(process.execPath, [...flags, "check.mjs", "-"], { cwd });
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    return { child, done: once(child, "close").then(() => stderr) };
  }
  const [piped, shown] = [start([]), start(terminal)];
  // The input ends only once the terminal has shown something.
  await once(shown.child.stderr, "data");
  for (const { child } of [piped, shown]) child.stdin.end(text(plain));
  t.is(await piped.done, "");
  t.true((await shown.done).startsWith("\rFile 1: 0 MB checked"));
  t.true((await shown.done).endsWith("\r\x1b[K"));
});
