// A termination proof, as a paper would give it.
import { match } from "ts-pattern";
import type { StoredProof } from "../../../certificate/stored.js";
import type { FreeingPair, OmittedPart, PairsPart } from "../../../jobs/explain/proof/parts.js";
import type { ProofPart, ReadRule, RulesPart } from "../../../jobs/explain/proof/parts.js";
import type { SortRanking, StepPart } from "../../../jobs/explain/proof/parts.js";
import { groupBy } from "../../../support/iterables.js";
import { count, figure } from "../../../support/text.js";
import type { System } from "../../../system/system.js";
import { fact, facts, formulas, paragraph } from "../../document/model.js";
import type { Block, Formula } from "../../document/model.js";
import { listed, name, namesLine, sideLines, typeLine } from "../../document/notation.js";
import { TECHNIQUE_NAMES } from "../../proof.js";
import { leftOut } from "../rules.js";
import { showGraph } from "./graph.js";
import { showInterpretation, showPathOrder, showRemoval } from "./orders.js";
import { showSizeChange, showSubterm } from "./subterms.js";
import { briefly, pairFormula } from "./wording.js";

const MAX_LISTED = 100;

export const TERMINATES = {
  termination: "termination in both semantics",
  "hrs-termination": "termination as an HRS",
} as const;

/** `parts` is undefined if the rules are too large. A proof that is not `whole` has no conclusion. */
export function showProof(
  proof: StoredProof,
  system: System,
  parts: readonly ProofPart[] | undefined,
  whole: boolean,
): Block[] {
  // A technique is described only where it is first used.
  const used = new Set<string>();
  const isFirst = (step: StepPart): boolean => {
    const technique = step.kind + ("relation" in step ? step.relation : "");
    const isNew = !used.has(technique);
    used.add(technique);
    return isNew;
  };
  const shown = parts?.flatMap((part) =>
    match(part)
      .with({ kind: "rules" }, (rules) => showRules(rules, system))
      .with({ kind: "pairs" }, showPairs)
      .with({ kind: "omitted" }, showOmitted)
      .otherwise((step) => showStep(step, isFirst(step))),
  ) ?? [paragraph("The proof was checked, but its rules are too large to show it.")];
  return whole ? [...shown, ...conclusion(proof)] : shown;
}

function subsection(title: string, blocks: readonly Block[]): Block[] {
  return [{ kind: "subsection", title }, ...blocks];
}

function showRules({ rules }: RulesPart, { symbols, sorts }: System): Block[] {
  const byType = [...groupBy(symbols.values(), ({ type }) => type)];
  const declared = { first: byType.slice(0, MAX_LISTED), total: byType.length };
  const signature = declared.first.map(([type, heads]): Formula => {
    return { left: namesLine(heads.map((f) => f.name)), sign: ":", right: typeLine(type) };
  });
  const rows = ({ reading, written }: ReadRule): Formula[] => {
    const [left, right] = sideLines(reading, sorts);
    const row = { label: `rule ${reading.number}`, left, sign: "→", right };
    if (!written) return [row];
    const [lhs, rhs] = sideLines(written, sorts);
    return [row, { left: lhs, sign: "⇒", right: rhs, remark: ["as written"] }];
  };
  return subsection("The rules", [
    formulas(signature),
    ...leftOut(declared, "more type"),
    paragraph(
      rules.total === 0
        ? "There are no rules."
        : "Each rule is read at a sort, and in βη-long normal form:",
    ),
    formulas(rules.first.flatMap(rows)),
    ...leftOut(rules, "more rule"),
  ]);
}

function showPairs({ rules, ranking, applies, pairs }: PairsPart): Block[] {
  if (rules === 0) return [];
  const where = applies ? "an argument of its left side, or in a reduct of one" : "its left side";
  const accessible = `Each variable of a right side is accessible in ${where}`;
  const row = ({ pair, freed }: FreeingPair): Formula => {
    const origin = `rule ${pair.rule.number}`;
    const names = listed(freed, MAX_LISTED, (x) => [name("variable", x.name)]);
    return {
      ...pairFormula(pair),
      remark: freed.length > 0 ? [`${origin}; frees `, ...names] : [origin],
    };
  };
  const freeing = pairs.first.some(({ freed }) => freed.length > 0)
    ? " A bound variable that a pair frees stands for any computable term."
    : "";
  const calls =
    pairs.total === 0
      ? "No right side calls a defined symbol, so there are no pairs."
      : `The calls of defined symbols give ${count(pairs.total, "pair")}.${freeing}`;
  return subsection("The static dependency pairs", [
    ...(ranking
      ? [paragraph(`${accessible}, if the sorts are ranked like this:`), ranks(ranking)]
      : []),
    paragraph(
      `${ranking ? "" : `${accessible}. `}So the rules terminate if there is no infinite chain of pairs. ${calls}`,
    ),
    formulas(pairs.first.map(row)),
    ...leftOut(pairs, "more pair"),
  ]);
}

function ranks({ sorts, functions }: SortRanking): Block {
  const order = listed(sorts, MAX_LISTED, (level) => namesLine(level, " = "), " > ");
  const places = listed(functions, MAX_LISTED, ({ symbol, argument }) => [
    `argument ${argument} of `,
    name("symbol", symbol.name),
  ]);
  return facts(fact("ranks", order), fact("accessible", [...places, ", of arrow type"]));
}

function showStep(step: StepPart, isFirst: boolean): Block[] {
  const blocks = match(step)
    .with({ kind: "rule-removal" }, (part) => showRemoval(part, isFirst))
    .with({ kind: "graph" }, (part) => showGraph(part, isFirst))
    .with({ kind: "subterm" }, (part) => showSubterm(part, isFirst))
    .with({ kind: "size-change" }, (part) => showSizeChange(part, isFirst))
    .with({ kind: "interpretation" }, showInterpretation)
    .with({ kind: "path-order" }, (part) => showPathOrder(part, isFirst))
    .exhaustive();
  const subject = "problem" in step ? `, for ${briefly(step.problem.pairs)}` : "";
  return subsection(`Step ${step.number}: ${TECHNIQUE_NAMES[step.kind]}${subject}`, blocks);
}

function showOmitted({ first, last }: OmittedPart): Block[] {
  const which =
    first === last ? `Step ${figure(first)}` : `Steps ${figure(first)} to ${figure(last)}`;
  return subsection(`${which}: checked, but not shown`, [
    paragraph("The option --step N shows any one step."),
  ]);
}

function conclusion({ kind }: StoredProof): Block[] {
  const claim =
    kind === "termination"
      ? "So the system terminates as an HRS, and as it is written in TermCOMP's semantics (union-beta)."
      : "So the system terminates as an HRS. This says nothing of TermCOMP's semantics (union-beta).";
  return subsection("Conclusion", [
    paragraph(`Nothing is left that could go on for ever. ${claim}`),
    paragraph(
      "This YES rests on the checker, which computed the pairs and edges itself and verified each " +
        "step, and on the theorems in hrscert's docs/termination-soundness.md. These are our own, and " +
        "are proved in Coq. With --format coq, explain writes this proof for Coq to check.",
    ),
  ]);
}
