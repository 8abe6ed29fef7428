import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import test from "ava";
import { explain } from "../../src/library/explain.js";
import { DIVIDER } from "../../src/report/coq/render.js";
import { onPath } from "../report/support.js";
import { ariWith, hrscert, scratch } from "../support.js";

const LIBRARY = ["-Q", resolve("proofs"), "Hrscert"];

/** A test that needs Coq, and is skipped without it. */
export const coqTest = onPath("coqc") ? test : test.skip;

/** Does nothing if the proofs are up to date. */
export function buildProofs() {
  if (onPath("coqc")) execFileSync(process.execPath, ["proofs/build.js"]);
}

export function coqc(file) {
  const { status, stdout, stderr } = spawnSync("coqc", [...LIBRARY, file], { encoding: "utf8" });
  return { status, output: stdout + stderr };
}

/**
 * For each source "accepted", "refused" if a Boolean checker says no, or else Coq's error.
 * One process reads them all, since loading the library costs more than checking a file.
 */
export function coqVerdicts(sources) {
  const cwd = scratch(Object.fromEntries(sources.map((source, i) => [`f${i}.v`, source])));
  // The unknown name makes an error that ends each file's messages.
  const loads = sources.map(
    (_, i) => `Module M${i}. Load "./f${i}". End M${i}. Check end_of_file.`,
  );
  const input = ["Require Hrscert.Export Hrscert.Termination.Prove.", ...loads, ""].join("\n");
  const options = { cwd, input, encoding: "utf8", maxBuffer: 2 ** 30 };
  const { stderr } = spawnSync("coqtop", ["-q", "-w", "-all", ...LIBRARY], options);
  return stderr
    .split("Error: The reference end_of_file")
    .slice(0, -1)
    .map((messages) =>
      !/Error|Anomaly/.test(messages)
        ? "accepted"
        : /The checker refuses this claim/.test(messages)
          ? "refused"
          : messages,
    );
}

/** Passes if Coq gives this verdict on each of the named sources, and there are some. */
export function allAre(t, verdict, sources) {
  const names = Object.keys(sources);
  const verdicts = coqVerdicts(Object.values(sources));
  t.not(names.length, 0);
  t.deepEqual(
    Object.fromEntries(names.map((name, i) => [name, verdicts[i]])),
    Object.fromEntries(names.map((name) => [name, verdict])),
  );
}

/** The certificate that a command writes for a system. */
export function written(command, file, ...options) {
  const cert = join(scratch(), "cert.json");
  hrscert([command, file, ...options, "--cert", cert]);
  return readFileSync(cert, "utf8");
}

export const fileWith = (rules) => join(scratch({ "a.ari": ariWith(rules) }), "a.ari");

export const text = (file) => readFileSync(file, "utf8");

/** The certificates in a folder, by their names. */
export function certificatesIn(folder) {
  const files = readdirSync(folder).filter((name) => /\.jsonl?$/.test(name));
  return Object.fromEntries(files.map((name) => [name, text(join(folder, name))]));
}

/** The export of a certificate, given as text or as an object. It must be CERTIFIED. */
export function exported(certificate) {
  const given = typeof certificate === "string" ? certificate : JSON.stringify(certificate);
  const { status, text } = explain(given, { format: "coq" });
  if (status !== "CERTIFIED") throw new Error(`the certificate is ${status}`);
  return text;
}

/** The part of an exported file above the dividing line. */
export const statementOf = (source) => source.slice(0, source.indexOf(DIVIDER));

/** How a statement gives each answer. */
const ANSWERS = {
  AGREE: /\(agree system\)/,
  DIFFER: /\(~ agree system\)/,
  "NO termination hrs": /\(infinite_from \(hrs /,
  "NO termination union-beta": /\((infinite_from|~ terminates) \(union_beta /,
  "NO confluence hrs": /\(~ confluent \(hrs /,
  "NO confluence union-beta": /\(~ confluent \(union_beta /,
  "YES termination hrs": /\(terminating \(hrs /,
  "YES termination union-beta": / terminating \(union_beta /,
};

export function gives(source, { answer, property = "termination", semantics = "hrs" }) {
  const key = answer in ANSWERS ? answer : `${answer} ${property} ${semantics}`;
  return ANSWERS[key].test(statementOf(source));
}
