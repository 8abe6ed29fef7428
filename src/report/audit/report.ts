// An audit as one page to publish: the answer, what needs attention, the census, the benchmarks.
import { basename } from "node:path";
import type { AuditPlan } from "../../jobs/audit/audit.js";
import { summarise, type Counts, type FileAudit, type Summary } from "../../jobs/audit/result.js";
import { count, figure } from "../../support/text.js";
import { CLASSES, CLASS_LABELS, type ClassName } from "../../system/classify.js";
import { markup, type Content } from "../html/markup.js";
import { page } from "../html/page.js";
import { STYLE } from "../html/style.js";
import {
  BY_GRAVITY,
  commonFolder,
  needsAttention,
  outcomeOf,
  OUTCOMES,
  relativeTo,
} from "./entry.js";
import type { Entry } from "./entry.js";
import { SCRIPT } from "./script.js";
import { AUDIT_STYLE } from "./style.js";
import { anchorOf, badge, benchmarkTable } from "./table.js";

const CLASS_MEANINGS: Record<ClassName, string> = {
  stmrs: "meets Definition 6",
  wellBehaved: "Theorem 15 applies as written",
  afs: "every arity is 0",
  extendedPattern: "can be made well-behaved",
  deterministic: "its HRS reading is a DPRS",
  pattern: "its HRS reading is a PRS",
};

/** How the audit was run, so that a reader can repeat it. */
export interface Provenance extends AuditPlan {
  readonly version: string;
}

/** Equal entries give equal bytes. */
export function auditReport(all: readonly Entry[], provenance: Provenance): string {
  const folder = commonFolder(all);
  const entries = all.map((entry) => relativeTo(folder, entry));
  const audits = entries.map(({ audit }) => audit);
  const summary = summarise(audits);
  const subject = audits.length === 1 ? audits[0]!.file : basename(folder);
  const title = `Audit of Theorem 15${subject && ` on ${subject}`}`;
  return page({
    title,
    style: STYLE + AUDIT_STYLE,
    script: SCRIPT,
    body: markup`<header>
        <p class="kicker">${title}</p>
        <h1>Is each step of TermCOMP’s semantics, followed by β, exactly an HRS step?</h1>
        ${answer(summary)}
        ${totals(summary)}
      </header>
      ${attention(entries)}
      <div class="charts">${census(audits)}${outcomes(audits)}</div>
      <h2>Benchmarks</h2>
      ${benchmarkTable(entries)}
      ${method(provenance)}`,
  });
}

function faults({ mismatches, rejected }: Counts): string {
  return [
    ...(mismatches > 0 ? [count(mismatches, "mismatch", "mismatches")] : []),
    ...(rejected > 0 ? [count(rejected, "rejected step")] : []),
  ].join(" and ");
}

function answer(summary: Summary): Content {
  const { files, audited, transformed, divergences, rejected, mismatches, terms } = summary;
  if (rejected + mismatches > 0) {
    return markup`<p class="answer"><b class="bad">No.</b>
      The audit found ${faults(summary)}, so hrscert or the theorem is at fault.</p>`;
  }
  if (terms === 0) return markup`<p class="answer"><b class="warn">No term was tried.</b></p>`;
  const missing = files - audited - transformed;
  const proviso = transformed > 0 && ", once the rules are well-behaved";
  const asWritten =
    `${figure(transformed)} of ${count(files, "benchmark")} had to be transformed first; ` +
    `as written, the two semantics were seen to differ in ${figure(divergences)}.`;
  return markup`<p class="answer">
    <b class="good">Yes, on every term tried${proviso}.</b>
    ${transformed > 0 && asWritten}
    ${missing > 0 && markup`<b class="warn">${count(missing, "file")} could not be audited.</b>`}
  </p>`;
}

function totals(summary: Summary): Content {
  const total = (label: string, n: number, tone: string = ""): Content =>
    markup`<div class="${n > 0 && tone}"><dt>${label}</dt><dd>${figure(n)}</dd></div>`;
  return markup`<dl class="totals">${[
    total("benchmarks", summary.files),
    total(`of ${count(summary.rules, "rule")} fired`, summary.rulesFired),
    total(summary.capped > 0 ? `terms, ${figure(summary.capped)} capped` : "terms", summary.terms),
    total("steps certified", summary.certified),
    total("rejected", summary.rejected, "bad"),
    total("mismatches", summary.mismatches, "bad"),
  ]}</dl>`;
}

function attention(entries: readonly Entry[]): Content {
  const items = BY_GRAVITY.flatMap((outcome) =>
    entries
      .filter(({ audit }) => outcomeOf(audit) === outcome && needsAttention(audit))
      .map((entry) => {
        const { audit } = entry;
        return markup`<li>${badge(outcome)}<a href="#${anchorOf(entry)}">${audit.file}</a>
          <span class="muted">${audit.error ?? faults(audit)}</span></li>`;
      }),
  );
  return items.length > 0 && markup`<h2>Needs attention</h2><ul class="attention">${items}</ul>`;
}

function bar(label: string, meaning: string, n: number, total: number, tone: string): Content {
  return markup`<li class="${tone}">
    <span><b>${label}</b> <span class="muted">${meaning}</span></span>
    <data value="${n}">${figure(n)}</data>
    <span class="bar"><span style="width: ${((100 * n) / total).toFixed(1)}%"></span></span>
  </li>`;
}

function census(audits: readonly FileAudit[]): Content {
  const classified = audits.flatMap(({ classes }) => classes ?? []);
  if (classified.length === 0) return false;
  const bars = CLASSES.map((name) => {
    const n = classified.filter((classes) => classes[name]).length;
    return bar(CLASS_LABELS[name], CLASS_MEANINGS[name], n, classified.length, "note");
  });
  return markup`<section id="census">
    <h2>Census of ${count(classified.length, "benchmark")}</h2><ul>${bars}</ul>
  </section>`;
}

function outcomes(audits: readonly FileAudit[]): Content {
  const bars = BY_GRAVITY.toReversed().map((outcome) => {
    const n = audits.filter((audit) => outcomeOf(audit) === outcome).length;
    const { meaning, tone } = OUTCOMES[outcome];
    return (n > 0 || tone === "bad") && bar(outcome, meaning, n, audits.length, tone);
  });
  return markup`<section id="outcomes"><h2>Outcomes</h2><ul>${bars}</ul></section>`;
}

function method({ version, seed, terms }: Provenance): Content {
  return markup`<footer>
    <h2>Method</h2>
    <p>Generated βη-long terms were rewritten in two ways: as an STMRS, which is TermCOMP’s semantics,
    and as a higher-order rewrite system (HRS), modulo βη. The sets of reducts were compared, and an
    independent checker verified a certificate of each step, in both directions. This tests the theorem
    on those terms; it says nothing about termination.</p>
    <p>Definitions, lemmas and Theorem 15 are those of Johannes Niederhauser and Aart Middeldorp,
    <cite>Towards an HRS Category in TermCOMP</cite>. Made by hrscert ${version} with
    <code>hrscert audit --seed ${seed}${terms !== undefined && ` --terms ${terms}`}</code>.</p>
  </footer>`;
}
