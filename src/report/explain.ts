// From a checked certificate to a document.
import type { StoredCertificate, StoredDerivation } from "../certificate/decode.js";
import type { Verdict } from "../checker/index.js";
import type { Explanation } from "../jobs/explain/explain.js";
import { stepCount, type ReplayedStep } from "../jobs/explain/replay.js";
import { count, figure } from "../support/text.js";
import type { Rule, System } from "../system/system.js";
import { TERMINATION_CAVEAT, transform, type Transformation } from "../system/transform.js";
import { Place, showPath } from "../term/position.js";
import { equal } from "../term/term.js";
import { fact, facts, paragraph, type Block, type Document } from "./document.js";
import { Notation, ruleLine, symbolsLine, termLine } from "./notation.js";
import { describePlace, explainStep } from "./step.js";

const MAX_RULES = 30;
/** Transforming a rule unfolds its shared subterms. */
const MAX_DESCRIBED_NODES = 10_000;

export function documentOf({ request, verdict, certificate, steps }: Explanation): Document {
  const { status } = verdict;
  if (!certificate) return { status, blocks: refusal(verdict) };
  const { system, step } = request;
  const blocks = [
    ...overview(certificate, system !== undefined),
    ...(step === undefined
      ? systemSection(certificate.transformation?.original ?? certificate.system)
      : []),
    ...(certificate.transformation ? transformationSection(certificate.transformation) : []),
    ...claimSections(certificate, steps, step === undefined),
  ];
  return { status, blocks };
}

function refusal({ status, report }: Verdict): Block[] {
  const outcome = status === "REJECTED" ? "rejected this certificate" : "could not finish";
  return [
    paragraph(`The checker ${outcome}, so nothing is proved. Its reason:`),
    { kind: "verbatim", lines: report },
  ];
}

function overview({ transformation, derivations }: StoredCertificate, given: boolean): Block[] {
  const loops = derivations.filter(({ loop }) => loop);
  const others = derivations.filter(({ loop }) => !loop);
  const tally = (claims: readonly StoredDerivation[], noun: string): string[] =>
    claims.length > 0
      ? [`${count(claims.length, noun)} with ${count(stepCount(claims), "step")}`]
      : [];
  const claims = [
    ...(transformation ? ["a transformation"] : []),
    ...tally(others, "derivation"),
    ...tally(loops, "loop"),
  ];
  const system = given ? "the given system" : "its own embedded system";
  const holds = claims.length > 0 ? ` It holds ${claims.join(" and ")}.` : "";
  return [
    paragraph(`The certificate was checked against ${system}.${holds}`),
    paragraph(
      `Every ${transformation ? "transformed " : ""}rule is well-behaved (Definitions 6 and 12). ` +
        "The numbers are those of Niederhauser and Middeldorp, Towards an HRS Category in TermCOMP.",
    ),
  ];
}

function leftOut(total: number, noun: string): Block[] {
  return total > MAX_RULES ? [paragraph(`… and ${count(total - MAX_RULES, noun)}.`)] : [];
}

/** In plain text, only the list of symbols tells them from variables. */
function systemSection({ symbols, rules }: System): Block[] {
  return [
    { kind: "section", title: "The system" },
    facts(
      fact("symbols", symbolsLine([...symbols.values()])),
      ...rules.slice(0, MAX_RULES).map((rule) => fact(`rule ${rule.number}`, ruleLine(rule))),
    ),
    ...leftOut(rules.length, "more rule"),
  ];
}

function transformationSection({ original, system }: Transformation): Block[] {
  const changed = system.rules.filter((rule, i) => !sameSides(rule, original.rules[i]!));
  const comparisons = changed.slice(0, MAX_RULES).map((rule) => {
    const before = original.rules[rule.number - 1]!;
    const change = changeInWords(original, before, rule);
    return facts(
      fact(`rule ${rule.number}`, ruleLine(before)),
      fact("becomes", ruleLine(rule)),
      ...(change ? [fact("change", [change])] : []),
    );
  });
  return [
    { kind: "section", title: "Claim 1: a transformation" },
    paragraph(
      `It changes ${figure(changed.length)} of ${count(system.rules.length, "rule")}, and keeps ` +
        "the HRS reading. Any other claim is about the transformed rules.",
    ),
    ...comparisons,
    ...leftOut(changed.length, "more changed rule"),
    paragraph(TERMINATION_CAVEAT),
  ];
}

/** A certificate has no words for a change. Ours fit only if we would make the same change. */
function changeInWords(system: System, before: Rule, after: Rule): string | undefined {
  if (before.lhs.size + before.rhs.size > MAX_DESCRIBED_NODES) return undefined;
  const ours = transform({ ...system, rules: [before] }).system.rules[0]!;
  return sameSides(ours, after) ? ours.changes.join("; ") : undefined;
}

function sameSides(a: Rule, b: Rule): boolean {
  return equal(a.lhs, b.lhs) && equal(a.rhs, b.rhs);
}

function claimSections(
  certificate: StoredCertificate,
  steps: readonly ReplayedStep[],
  tellGaps: boolean,
): Block[] {
  const total = stepCount(certificate.derivations);
  return steps.flatMap((step, i): Block[] => {
    const previous = steps[i - 1];
    const { number, derivation } = step;
    const title = `Step ${figure(number)} of ${figure(total)}: ${describePlace(step)}`;
    return [
      ...(tellGaps ? gap((previous?.number ?? 0) + 1, number - 1) : []),
      ...(derivation === previous?.derivation ? [] : claimHead(derivation, certificate)),
      { kind: "subsection", title },
      ...explainStep(step),
    ];
  });
}

function gap(first: number, last: number): Block[] {
  if (first > last) return [];
  const which =
    first === last ? `Step ${figure(first)}` : `Steps ${figure(first)} to ${figure(last)}`;
  return [
    { kind: "subsection", title: `${which}: checked, but not shown` },
    paragraph("The option --step N shows any one step."),
  ];
}

function claimHead(
  { claim, source, target, loop, length }: StoredDerivation,
  { transformation }: StoredCertificate,
): Block[] {
  const title = `Claim ${figure(claim)}: a ${loop ? "loop" : "derivation"} of ${count(length, "step")}`;
  if (!loop) {
    // A single step shows both terms itself.
    const ends = facts(fact("source", termLine(source)), fact("target", termLine(target)));
    return [{ kind: "section", title }, ...(length > 1 ? [ends] : [])];
  }
  const notation = new Notation([source, target, ...loop.sigma.values()]);
  const { binders } = Place.at(target, loop.hole);
  return [
    { kind: "section", title },
    facts(
      fact("s", notation.term(source)),
      fact("C[sσ↕]", notation.term(target, loop.hole)),
      fact(
        "σ",
        notation.under(binders, () => notation.substitution(loop.sigma)),
      ),
    ),
    paragraph(
      `The term s rewrites to C[sσ↕], where C has its hole at ${showPath(loop.hole)}. No variable ` +
        "of dom(σ) stands above the hole or a redex, so the steps repeat for ever.",
    ),
    paragraph(
      transformation
        ? "So the system does not terminate as an HRS. In TermCOMP's semantics this shows it " +
            "only of the transformed rules: the original ones may still terminate."
        : "So the system does not terminate, as an HRS or as an STMRS with β.",
    ),
  ];
}
