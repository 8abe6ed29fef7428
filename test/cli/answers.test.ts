import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import test from "ava";
import { ariWith, hrscert, jsonLines, scratch } from "../support.js";

const LOOP = ariWith("(rule (f X) (s (f X)))");
const ENDS = ariWith("(rule (f X) X)");
const LATE_BETA = ariWith("(rule (f c) (k (lambda ((x a)) c))) (rule (k F) (F (f c)))");
const LIMITS = ["--max-work", "50000", "--timeout", "300"];

/** A folder with these files, and a function that runs a command line in it. */
function tree(files) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const run = (line, ...more) => hrscert([...line.split(" "), ...more], { cwd });
  const below = (folder) => readdirSync(join(cwd, folder), { recursive: true }).sort();
  return { run, below, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

test("witness goes through a folder, past a broken file", (t) => {
  const { run, below } = tree({
    "in/a/loop.ari": LOOP,
    "in/bad.ari": "(format",
    "in/ends.ari": ENDS,
  });
  const { status, stdout, stderr } = run("witness in --json --cert out", ...LIMITS);
  t.is(status, 3);
  t.like(jsonLines(stdout), [
    { file: "in/a/loop.ari", answer: "NO" },
    { file: "in/bad.ari", answer: undefined },
    { file: "in/ends.ari", answer: "MAYBE" },
    { summary: { files: 3, no: 1, maybe: 1, errors: 1 } },
  ]);
  t.regex(stderr, /error: in\/bad.ari:1/);
  t.deepEqual(below("out"), ["a", "a/loop.json"]);
});

test("witness prints a line for each file, and a summary", (t) => {
  const { run } = tree({ "a.ari": LATE_BETA, "b.ari": ENDS });
  t.deepEqual(run("witness a.ari b.ari --semantics stmrs --jobs 1", ...LIMITS).stdout.split("\n"), [
    "NO       a.ari: A loop of 2 steps, in TermCOMP's semantics (union-beta).",
    "MAYBE    b.ari: No loop was found, and the search has nothing left to try.",
    "",
    "2 files: 1 NO, 1 MAYBE.",
    "",
  ]);
});

test("a peak is checked and explained", (t) => {
  const { run } = tree({ "a.ari": ariWith("(rule (g X Y) X) (rule (g X Y) Y)") });
  const [data] = jsonLines(run("witness a.ari --property confluence --json --cert p.json").stdout);
  t.like(data, { answer: "NO", peak: { source: "(g X Y)", normalForms: ["X", "Y"] } });
  t.is(
    run("check p.json --system a.ari --answer NO --property confluence --quiet").stdout,
    "CERTIFIED\n",
  );
  t.regex(run("explain p.json").stdout, /1 peak/);
});

test("transfer pairs two folders, and takes what is no answer for MAYBE", (t) => {
  const { run, below, read } = tree({
    "in/<i>.ari": ENDS,
    "in/a/loop.ari": LOOP,
    "in/empty.ari": ENDS,
    "in/killed.ari": ENDS,
    "in/late.ari": LATE_BETA,
    "in/missing.ari": LOOP,
    "in/v1.2.ari": ENDS,
    "said/<i>.ari.out": "YES",
    "said/a/loop.txt": "NO",
    "said/empty.txt": "",
    "said/killed.log": "Killed",
    "said/late.txt": "NO",
    "said/stray.txt": "YES",
    "said/v1.2": "YES",
  });
  const line = "transfer in said --from union-beta --json --cert hrs --tool-cert own --html t.html";
  const { status, stdout, stderr } = run(line, ...LIMITS);
  t.is(status, 0);
  t.like(jsonLines(stdout), [
    { file: "in/<i>.ari", answer: "YES" },
    { answer: "NO", tool: "NO", toolCertified: true },
    { answer: "MAYBE", silence: "empty" },
    { answer: "MAYBE", silence: "no answer" },
    { answer: "MAYBE", tool: "NO", toolCertified: true },
    { answer: "NO", tool: "MAYBE", silence: "missing" },
    { answer: "YES" },
    { summary: { files: 7, yes: 2, no: 2, maybe: 3, conflict: 0, toolNo: 2, toolCertified: 2 } },
  ]);
  t.regex(stderr, /passed over 1 file with no system, such as stray.txt/);
  t.deepEqual(below("hrs"), ["<i>.json", "a", "a/loop.json", "missing.json", "v1.2.json"]);
  t.deepEqual(below("own"), ["a", "a/loop.json", "late.json"]);
  t.is(run("check hrs --system in").status, 0);
  t.is(run("check own --system in --answer NO --semantics union-beta").status, 0);
  t.regex(
    read("t.html"),
    /7 files: 2 YES, 2 NO, 3 MAYBE, 0 CONFLICT.*&#60;i&#62;.ari.*href=".\/own\/late.json"/s,
  );
  t.false(read("t.html").includes("<i>"));
});

test("a CONFLICT in a folder exits with 1", (t) => {
  const { run } = tree({ "both/a.ari": LOOP, "both/a.txt": "YES" });
  const { status, stdout } = run("transfer both both --from hrs");
  t.deepEqual([status, stdout.split(" ")[0]], [1, "CONFLICT"]);
});

for (const [line, message] of [
  ["transfer in said/a.txt --from hrs", /must be a folder of outputs/],
  ["witness in --start c", /belongs to one system/],
  ["transfer in said --from hrs --html said/a.txt", /is also an input/],
  [
    "transfer in said --from union-beta --cert out --tool-cert out",
    /two outputs name the same file/,
  ],
  ["witness in --cert -", /needs a folder/],
]) {
  test(`${line} is wrong usage`, (t) => {
    const { status, stdout, stderr } = tree({ "in/a.ari": LOOP, "said/a.txt": "NO" }).run(line);
    t.deepEqual([status, stdout], [4, ""]);
    t.regex(stderr, message);
  });
}
