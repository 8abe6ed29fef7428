import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { ariWith, hrscert, jsonLines, scratch } from "../support.js";

const LAMBDA = "certs/untyped-lambda.ari";
const firstLine = ({ status, stdout }) => [status, stdout.split("\n")[0]];

for (const name of ["loop.json", "loop.jsonl"]) {
  test(`witness writes ${name}, which check and regress accept`, (t) => {
    const cert = join(scratch(), name);
    t.deepEqual(firstLine(hrscert(["witness", LAMBDA, "--cert", cert])), [0, "NO"]);
    const demands = ["--system", LAMBDA, "--answer", "NO", "--semantics", "union-beta"];
    t.deepEqual(firstLine(hrscert(["check", cert, ...demands])), [0, "CERTIFIED"]);
    t.is(hrscert(["regress", cert]).status, 0);
  });
}

test("witness --json, from stdin", (t) => {
  const input = ariWith("(rule (f X) (s (f (s X))))");
  t.deepEqual(jsonLines(hrscert(["witness", "-", "--json"], { input }).stdout), [
    {
      answer: "NO",
      semantics: ["hrs", "union-beta"],
      loop: {
        source: "(f X)",
        steps: [{ rule: 1, position: [], result: "(s (f (s X)))" }],
        hole: [1],
        context: "(s [])",
        sigma: { X: "(s X)" },
      },
    },
  ]);
});

test("with --cert -, stdout is the certificate alone", (t) => {
  const { stdout, stderr } = hrscert(["witness", LAMBDA, "--cert", "-"]);
  t.deepEqual(JSON.parse(stdout).origin, { command: "witness" });
  t.regex(stderr, /^NO\n/);
});

test("MAYBE writes no certificate", (t) => {
  const folder = scratch();
  const args = ["certs/erasing.ari", "--timeout", "0.2", "--cert", join(folder, "loop.json")];
  t.deepEqual(firstLine(hrscert(["witness", ...args])), [0, "MAYBE"]);
  t.deepEqual(readdirSync(folder), []);
});

test("the timeout holds inside one huge β-normalisation", (t) => {
  const types = ["a"];
  for (let i = 0; i < 6; i++) types.push(`(-> ${types.toReversed().join(" ")} a)`);
  const two = (i) => `(lambda ((u ${types[i + 1]}) (v ${types[i]})) (u (u v)))`;
  const input = ariWith(`(fun tower (-> ${types[6]} a))
    (rule (tower Z) (f (Z ${[3, 2, 1, 0].map(two).join(" ")} s c)))
    (rule d (tower ${two(4)}))`);
  const result = hrscert(["witness", "-", "--start", "d", "--timeout", "0.3"], { input });
  t.deepEqual([result.status, result.stdout], [0, "MAYBE\nNo loop was found in 0.3 s.\n"]);
});

test("transfer says what is checked and what is not", (t) => {
  const cert = join(scratch(), "yes.json");
  const args = ["transfer", "certs/map.ari", "-", "--from", "union-beta"];
  const bare = hrscert(args, { input: "YES\n" });
  t.regex(
    bare.stdout,
    /^YES\n.*Checked: the system is well-behaved.\nOn the tool's word: it term/s,
  );
  t.regex(bare.stderr, /add --cert FILE/);
  const [json] = jsonLines(hrscert([...args, "--json", "--cert", cert], { input: "YES" }).stdout);
  t.like(json, { answer: "YES", tool: "YES", from: "union-beta", to: "hrs" });
  t.deepEqual(JSON.parse(readFileSync(cert, "utf8")).claims, [{ kind: "well-behaved" }]);
});

test("a CONFLICT exits with 1", (t) => {
  const result = hrscert(["transfer", LAMBDA, "-", "--from", "hrs"], { input: "YES" });
  t.deepEqual(firstLine(result), [1, "CONFLICT"]);
});

const abs = (x, body) => `(abs (lambda ((${x} term)) ${body}))`;
const REDEX = `(app ${abs("x", abs("y", abs("z", "(g y z)")))} c)`;

test("certify catches a captured variable", (t) => {
  const folder = scratch();
  const input = `${REDEX}\n\n${abs("y", abs("z", "(g z z)"))}`;
  const args = ["certify", LAMBDA, "-", "--cert", join(folder, "run.json")];
  const { status, stdout } = hrscert(args, { input });
  t.is(status, 1);
  t.regex(stdout, /^REJECTED\n<stdin>:3: step 1 is wrong/);
  t.regex(stdout, /At 1.1.1.1.1 it has y, but term 2 has z/);
  t.deepEqual(readdirSync(folder), []);
  t.like(jsonLines(hrscert([...args, "--json"], { input }).stdout)[0], {
    status: "REJECTED",
    step: 1,
    nearest: { result: abs("y", abs("z", "(g y z)")) },
    difference: { position: [1, 1, 1, 1, 1], expected: "y", found: "z" },
  });
});

test("certify writes a certificate that check and regress accept", (t) => {
  const cert = join(scratch(), "run.jsonl");
  const input = `${REDEX} ${abs("u", abs("v", "(g u v)"))}`;
  const result = hrscert(["certify", LAMBDA, "-", "--cert", cert], { input });
  t.deepEqual(firstLine(result), [0, "CERTIFIED"]);
  t.is(hrscert(["check", cert, "--system", LAMBDA]).status, 0);
  t.is(hrscert(["regress", cert]).status, 0);
});

test("certify needs --semantics hrs for a system that is not well-behaved", (t) => {
  const args = ["certify", "certs/twice.ari", "-"];
  const input = "(twice succ zero) (succ (succ zero))";
  t.is(hrscert(args, { input }).status, 2);
  const result = hrscert([...args, "--semantics", "hrs"], { input });
  t.deepEqual(firstLine(result), [0, "CERTIFIED"]);
  t.regex(result.stderr, /<stdin>:1: the term is not βη-long/);
});

test("certify takes deep terms and long sequences", (t) => {
  const folder = scratch({ "swap.ari": ariWith("(rule (g X Y) (g Y X))") });
  const run = (input) => hrscert(["certify", join(folder, "swap.ari"), "-", "--json"], { input });
  const deep = (s) => `${"(s ".repeat(20_000)}${s}${")".repeat(20_000)}\n`;
  t.like(jsonLines(run(deep("(g c d)") + deep("(g d c)")).stdout)[0], { steps: 1 });
  t.like(jsonLines(run("(g c d) (g d c)\n".repeat(5000)).stdout)[0], { steps: 9999 });
});

for (const [args, input, status, message] of [
  [["transfer", LAMBDA, "-"], "YES", 4, /--from/],
  [["transfer", LAMBDA, "-", "--from", "hrs"], "Killed", 3, /<stdin>:1:1: expected YES/],
  [["transfer", LAMBDA, "absent", "--from", "hrs"], "", 3, /absent: cannot read/],
  [["witness", LAMBDA, "--timeout", "0"], "", 4, /seconds above 0/],
  [["witness", LAMBDA, "--start", "(app x y z)"], "", 3, /takes 2 arguments/],
  [["certify", LAMBDA, "-"], "\n(app x y)", 3, /<stdin>:2: there is only one term/],
  [["certify", LAMBDA, "-"], "(app x y)\napp", 3, /<stdin>:2:1: this has type/],
  [["certify", LAMBDA, "-", "--gap", "0"], "", 4, /from 1 up/],
]) {
  test(`${args.join(" ")} refuses ${JSON.stringify(input)}`, (t) => {
    const result = hrscert(args, { input });
    t.deepEqual([result.status, result.stdout], [status, ""]);
    t.regex(result.stderr, message);
  });
}
