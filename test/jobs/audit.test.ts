import test from "ava";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { auditSystem } from "../../src/jobs/audit/audit.js";
import { nest } from "../bench/workloads.js";
import { faultyCli } from "../faults.js";
import { ariWith, example, hrscert, jsonLines, scratch, systemWith } from "../support.js";

test("the bundled examples audit clean, with the same output for any number of jobs", (t) => {
  const [one, two] = ["1", "2"].map((jobs) =>
    hrscert(["audit", "--json", "--terms", "40", "--jobs", jobs]),
  );
  t.is(one.status, 0);
  t.is(one.stdout, two.stdout);
  const { summary } = jsonLines(one.stdout).at(-1);
  t.like(summary, {
    files: 13,
    terms: 13 * 40,
    certified: summary.steps,
    rejected: 0,
    mismatches: 0,
    rulesFired: summary.rules,
  });
});

test("the seed decides the terms", (t) => {
  const [a, b, c] = [1, 1, 2].map(
    (seed) => auditSystem(example("map"), { seed, terms: 30 }).certificates[0],
  );
  t.is(a, b);
  t.not(a.replace(/"seed":\d/, ""), c.replace(/"seed":\d/, ""));
});

for (const fault of ["a lost STMRS matcher", "a lost HRS matcher", "an escaping variable"]) {
  test(`with ${fault}, the audit reports a small mismatch that its command reproduces`, (t) => {
    const cli = faultyCli(fault);
    const { status, stdout } = hrscert(
      ["audit", "certs/many-matchers.ari", "certs/quantifiers.ari", "--terms", "60"],
      { cli },
    );
    t.is(status, 1);
    t.regex(stdout, /mismatches +[1-9]/);
    const [, file, term] = /MISMATCH on [^]*?to reproduce: hrscert steps (\S+) '(.*)'/.exec(stdout);
    t.true(term.length < 60, term);
    t.is(hrscert(["steps", file, term], { cli }).status, 1);
    t.is(hrscert(["steps", file, term]).status, 0);
  });
}

test("a wrong certificate for a right reduct is counted as rejected", (t) => {
  const { status, stdout } = hrscert(["audit", "certs/system-t.ari", "--terms", "20", "--json"], {
    cli: faultyCli("a skipped β step"),
  });
  const { steps, certified, rejected, mismatches } = jsonLines(stdout)[0];
  t.is(status, 1);
  t.true(rejected > 0 && certified > 0);
  t.deepEqual([certified + rejected, mismatches], [steps, 0]);
});

test("a system that is not well-behaved is transformed, and a divergence is no mismatch", (t) => {
  const { audit } = auditSystem(example("eta-loop"), { seed: 1 });
  const term = "(wait (lambda ((x o)) (next x)))";
  t.like(audit, { status: "transformed", mismatches: 0 });
  t.deepEqual(audit.divergence, {
    term,
    stmrs: [],
    hrs: [{ rule: 1, result: term }],
    onlyByEta: false,
  });
  t.like(auditSystem(systemWith("(rule c (k s))"), { seed: 1 }).audit.divergence, {
    term: "c",
    onlyByEta: true,
  });
  t.is(auditSystem(systemWith("(rule f s)"), { seed: 1, terms: 50 }).audit.divergence, undefined);
});

test("a cap is reported, and is no mismatch", (t) => {
  const system = systemWith(`(rule (f (F c)) (F d)) (conjecture (f ${nest("g c", 30, "c")}) c)`);
  t.like(auditSystem(system, { seed: 1, terms: 2 }).audit, {
    capped: 1,
    mismatches: 0,
    rejected: 0,
  });
});

test("one bad file does not stop a run", (t) => {
  const folder = scratch({
    "a.ari": "(format higher-order) (rule",
    "b.ari": ariWith("(rule (f (F x)) c)"),
    "c.ari": ariWith("(rule c d)"),
  });
  const { status, stdout } = hrscert(["audit", folder, "--json", "--terms", "5"]);
  t.is(status, 3);
  t.deepEqual(
    jsonLines(stdout).map((line) => line.status),
    ["unreadable", "skipped", "audited", undefined],
  );
});

test("a file that runs out of time is unfinished, and the next is still audited", (t) => {
  const folder = scratch({ "a.ari": readFileSync("certs/system-t.ari"), "b.ari": ariWith("") });
  const { status, stdout } = hrscert([
    "audit",
    folder,
    "--json",
    "--terms",
    "1e9",
    "--timeout",
    "5",
    "--jobs",
    "1",
  ]);
  t.is(status, 2);
  t.deepEqual(
    jsonLines(stdout).map((line) => line.status),
    ["unfinished", "audited", undefined],
  );
});

test("--out writes certificates that check against their systems and that regress accepts", (t) => {
  const out = join(scratch(), "new folder");
  t.is(
    hrscert(["audit", "certs/map.ari", "certs/twice.ari", "--terms", "30", "--out", out]).status,
    0,
  );
  t.deepEqual(readdirSync(out), ["map.jsonl", "twice.jsonl"]);
  t.is(hrscert(["check", join(out, "twice.jsonl"), "--system", "certs/twice.ari"]).status, 0);
  t.is(hrscert(["regress", out]).stdout, "2 certificates: 2 unchanged, 0 updated, 0 failed\n");
});

test("an unreadable file is shown with its source line", (t) => {
  const { stdout } = hrscert(["audit", "-"], { input: ariWith("(rule c c c)") });
  t.regex(stdout, /^<stdin>:4:11: expected \) .*\n {2}\(rule c c c\)\n {12}\^\n/);
});
