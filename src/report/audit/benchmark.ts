// The panel that opens below a benchmark: findings, rules with their coverage, and a sample step.
import type { FileAudit } from "../../jobs/audit/result.js";
import { decodeCertificate } from "../../certificate/decode.js";
import { check } from "../../checker/index.js";
import { count, figure } from "../../support/text.js";
import { readSystem } from "../../syntax/read.js";
import type { System } from "../../system/system.js";
import { CLASSES, CLASS_LABELS, classify } from "../../system/classify.js";
import { TERMINATION_CAVEAT, transform, type TransformedRule } from "../../system/transform.js";
import type { Violation } from "../../system/violation.js";
import { markup, type Content } from "../html/markup.js";
import { block, inline } from "../html/render.js";
import { ruleLine } from "../notation.js";
import { stepNumbered, type ReplayedStep } from "../../jobs/explain/replay.js";
import { describePlace, showStep } from "../step.js";
import type { Entry } from "./entry.js";
import { findings } from "./findings.js";

export function benchmarkPanel({ audit, content, sample, warnings }: Entry): Content {
  const { file, error, classes } = audit;
  const notes = [
    error !== undefined && markup`<p class="warn">Not audited: ${error}</p>`,
    warnings.map((warning) => markup`<p class="muted">Warning: ${warning}</p>`),
  ];
  // What the audit could not read or classify in time would hold up the page too.
  if (!content || !classes) return notes;
  const system = readSystem(content, file);
  const memberships = CLASSES.filter((name) => classes[name]).map((name) => CLASS_LABELS[name]);
  return [
    markup`<p>${error === undefined && coverage(audit)}
      <span class="classes">Classes: ${memberships.join(", ") || "none"}.</span></p>`,
    notes,
    findings(audit, system),
    rules(audit, system),
    sample !== undefined && sampleStep(sample, file),
  ];
}

function coverage(audit: FileAudit): string {
  const { rules, rulesFired, terms, steps, betaSteps, certified, capped } = audit;
  return [
    `${figure(rulesFired)} of ${count(rules, "rule")} fired on ${count(terms, "term")}.`,
    `${figure(certified)} of ${count(steps, "step")} certified, with ${count(betaSteps, "β step")}.`,
    ...(capped > 0 ? [`${count(capped, "term")} had too many matchers to compare them all.`] : []),
  ].join(" ");
}

function rules({ status, stepsByRule }: FileAudit, system: System): Content {
  if (system.rules.length === 0) return false;
  const violations = new Map(
    classify(system).violations.wellBehaved.map((v) => [v.rule.number, v]),
  );
  const transformed = status === "transformed" ? transform(system).system.rules : [];
  const items = system.rules.map((rule, i) => {
    const violation = violations.get(rule.number);
    const line = ruleLine(rule, violation && { [violation.side]: violation.place.path });
    const trouble = violation && [objection(violation), remedy(transformed[i])];
    return markup`<li>${firings(stepsByRule[i])}${inline(line)}${trouble}</li>`;
  });
  const caveat = `The audit used the transformed rules. ${TERMINATION_CAVEAT}`;
  return markup`<h3>Rules</h3>
    <ol class="rules">${items}</ol>
    ${transformed.length > 0 && markup`<p class="muted">${caveat}</p>`}`;
}

function firings(steps: number | undefined): Content {
  if (steps === 0) return markup`<small class="warn">never fired</small>`;
  return steps && markup`<small>${count(steps, "step")}</small>`;
}

function objection({ clause, definition }: Violation): Content {
  return markup`<p class="muted">The marked term ${clause} (${definition}).</p>`;
}

function remedy(rule: TransformedRule | undefined): Content {
  return (
    rule &&
    markup`<div class="remedy">
      <p>${inline(ruleLine(rule))}</p>
      <p class="muted">Transformed: ${rule.changes.join("; ")}.</p>
    </div>`
  );
}

function sampleStep(sample: string, file: string): Content {
  const verdict = check(sample);
  if (verdict.status !== "CERTIFIED")
    return markup`<h3 class="bad">The sample step is ${verdict.status}</h3>
      ${block({ kind: "verbatim", lines: verdict.report })}`;
  const step = stepNumbered(decodeCertificate(sample, file), 1) as ReplayedStep;
  return markup`<h3>A certified step: ${describePlace(step)}</h3>${showStep(step).map(block)}`;
}
