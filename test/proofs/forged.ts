// Every file of certs/forged is exported without the checker. Coq must prove nothing forged.
import { readdirSync, readFileSync } from "node:fs";
import { parseCertificate } from "../../src/certificate/parse.js";
import { check } from "../../src/checker/index.js";
import { explain } from "../../src/library/explain.js";
import { coqFile } from "../../src/report/coq/render.js";
import { fileName, FILES, forgeries } from "../checker/forgeries.js";
import { REPAIRS } from "./repairs.js";
import { coqTest, coqVerdicts, gives, statementOf } from "./support.js";

const FOLDER = "certs/forged";

const NO_EXPORT = /^(SyntaxError|\w+: the certificate (cannot be stated in|is too large for) Coq):/;

/** Whether the statement says that the rules in force are those of a file, and are as demanded. */
function putsInForce(source, certificate, file) {
  const rules = (certificate.claims[0].rules ?? certificate.system.rules).map(({ lhs, rhs }) => ({
    lhs,
    rhs,
  }));
  const alone = { ...certificate, system: { ...certificate.system, rules } };
  const text = JSON.stringify({ ...alone, claims: [{ kind: "well-behaved" }] });
  const isOther = /^other-/.test(check(text, { system: file }).failure?.condition);
  return !isOther && /\(Forall (well_behaved|faithful) /.test(statementOf(source));
}

/** Why a true certificate, offered for something else, gives no theorem about that. */
function misuse({ text, certificate, source, options }) {
  const { system, transformed, answer } = options;
  if (check(text).status !== "CERTIFIED") return undefined;
  if (system !== undefined) {
    const { status, text: written } = explain(text, { format: "coq", system });
    if (status === "REJECTED" && written === "") return "`explain --system` refuses it";
  }
  if (transformed !== undefined && !putsInForce(source, certificate, transformed))
    return "the statement does not put the rules of the file in force";
  if (answer !== undefined && !gives(source, options))
    return "the statement does not give the answer";
  return undefined;
}

/** The part in which a true certificate with the same statement differs from this one. */
function repairedPart({ certificate, source }) {
  return Object.keys(REPAIRS).find((part) => {
    const repaired = attempt(() => JSON.stringify(REPAIRS[part](certificate))).value;
    if (repaired === undefined) return false;
    const { status, text } = explain(repaired, { format: "coq" });
    return status === "CERTIFIED" && statementOf(text) === statementOf(source);
  });
}

function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

function read(name) {
  const text = readFileSync(`${FOLDER}/${name}`, "utf8");
  const { options } = forgeries.find((forgery) => fileName(forgery) === name);
  const { value: certificate, error } = attempt(() => parseCertificate(text));
  const exported = error ? { error } : attempt(() => coqFile(certificate));
  return { name, text, options, certificate, source: exported.value, error: exported.error };
}

/** Undefined if nothing accounts for the forgery. */
function outcome(forgery, verdict) {
  if (forgery.error) return NO_EXPORT.test(forgery.error) ? "no export" : undefined;
  // What breaks the schema, such as a negative number, may have no type in Coq.
  const isIllTyped = forgery.name.startsWith("schema.") && /expected to have type/.test(verdict);
  if (verdict === "refused" || isIllTyped) return "Coq refuses it";
  if (verdict !== "accepted") return undefined;
  return forgery.name.endsWith(".cert") ? misuse(forgery) : repairedPart(forgery);
}

coqTest("a forgery has no export, or Coq refuses it, or its statement is not forged", (t) => {
  const isForgery = (name) => name !== "reasons.txt" && !FILES.includes(name.split(".").at(-1));
  const all = readdirSync(FOLDER).filter(isForgery).map(read);
  const exported = all.filter(({ error }) => !error);
  const verdicts = coqVerdicts(exported.map(({ source }) => source));

  const counts = {};
  for (const forgery of all) {
    const verdict = verdicts[exported.indexOf(forgery)];
    const found = outcome(forgery, verdict);
    t.truthy(found, `Nothing accounts for ${forgery.name}: ${forgery.error ?? verdict}`);
    counts[found] = (counts[found] ?? 0) + 1;
  }
  t.log(counts);
  t.deepEqual(
    Object.keys(REPAIRS).filter((part) => !(part in counts)),
    [],
    "No forgery needs these repairs.",
  );
});
