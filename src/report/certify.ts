import type { BrokenSequence, CertifiedSequence, Sequence } from "../jobs/certify.js";
import type { Step } from "../rewrite/engine.js";
import { count } from "../support/text.js";
import { showPath } from "../term/position.js";
import { printTerm } from "../term/print.js";
import { equal } from "../term/term.js";
import { briefly, type Printer } from "./printer.js";

interface StepData {
  readonly rule: number;
  readonly position: readonly number[];
}

interface CertifiedData {
  readonly status: "CERTIFIED";
  readonly terms: number;
  readonly steps: number;
  readonly links: readonly (readonly StepData[])[];
}

interface BrokenData {
  readonly status: "REJECTED" | "UNSUPPORTED";
  readonly step: number;
  /** The line of the term that the step does not reach. */
  readonly line?: number;
  readonly nearest?: { readonly steps: readonly StepData[]; readonly result: string };
  readonly difference?: {
    readonly position: readonly number[];
    readonly expected: string;
    readonly found: string;
  };
  readonly sufficientGap?: number;
}

export type CertifyData = CertifiedData | BrokenData;

/** `lines` has the line on which each term starts. */
export function certifyData(sequence: Sequence, lines: readonly number[]): CertifyData {
  if (sequence.status === "CERTIFIED") {
    const { status, links } = sequence;
    const [terms, steps] = [links.length + 1, links.flat().length];
    return { status, terms, steps, links: links.map((link) => link.map(stepData)) };
  }
  const { status, step, target, nearest, miss, sufficientGap } = sequence;
  const comparison = miss && {
    nearest: {
      steps: nearest.map(stepData),
      result: printTerm(miss.reduct, { limit: 2 * target.size + 1000 }),
    },
    difference: difference(miss, printTerm),
  };
  return { status, step, line: lines[step], ...comparison, sufficientGap };
}

function stepData({ rule, place }: Step): StepData {
  return { rule, position: place.path };
}

/** Both subterms are shown under the names that the given term has for the binders above them. */
function difference(
  { expected, found }: NonNullable<BrokenSequence["miss"]>,
  print: Printer,
): NonNullable<BrokenData["difference"]> {
  return {
    position: found.path,
    expected: briefly(print, expected.term, found.binders),
    found: briefly(print, found.term, found.binders),
  };
}

/** Where the terms stand, and how far apart they were allowed to be. */
export interface Request {
  readonly file: string;
  readonly lines: readonly number[];
  readonly gap: number;
}

export function certifyLines(
  sequence: Sequence,
  request: Request,
  print: Printer = printTerm,
): string[] {
  return sequence.status === "CERTIFIED" ? certified(sequence) : broken(sequence, request, print);
}

/** A longer list of steps is for `--json`, or the certificate. */
const MAX_LISTED = 20;

function showSteps(steps: readonly Step[]): string {
  const shown = steps
    .slice(0, MAX_LISTED)
    .map((s) => `rule ${s.rule} at ${showPath(s.place.path)}`);
  return [...shown, ...(steps.length > MAX_LISTED ? ["…"] : [])].join(", ");
}

function certified({ status, links }: CertifiedSequence): string[] {
  const [terms, steps] = [links.length + 1, links.flat().length];
  const listed = links
    .slice(0, MAX_LISTED)
    .map((link, i) => `  ${i + 1} → ${i + 2}: ${showSteps(link) || "equal up to βη"}`);
  if (links.length > MAX_LISTED) listed.push("  …");
  return [status, `${count(terms, "term")}, joined by ${count(steps, "step")}:`, ...listed];
}

function broken(sequence: BrokenSequence, request: Request, print: Printer): string[] {
  const { status, step, source, target, nearest, miss, sufficientGap } = sequence;
  const { file, gap } = request;
  const way = `to term ${step + 1} ${gap === 1 ? "in one step" : `within ${count(gap, "step")}`}`;
  const finding =
    status === "REJECTED"
      ? `is wrong: term ${step} does not rewrite ${way}`
      : `is undecided: the search from term ${step} ${way} was cut short`;
  const lines = [
    status,
    `${file}:${request.lines[step]}: step ${step} ${finding}.`,
    `  from:    ${briefly(print, source)}`,
    `  to:      ${briefly(print, target)}`,
  ];
  if (miss) {
    const { position, expected, found } = difference(miss, print);
    lines.push(
      `  nearest: ${briefly(print, miss.reduct)}`,
      `That true reduct is by ${showSteps(nearest)}.`,
      `At ${showPath(position)} it has ${expected}, but term ${step + 1} has ${found}.`,
    );
  } else if (status === "REJECTED") lines.push(`Term ${step} is a normal form.`);
  if (equal(source, target)) lines.push("The two terms are the same, up to βη.");
  if (sufficientGap) lines.push(`It does get there in more steps: try --gap ${sufficientGap}.`);
  if (status === "UNSUPPORTED") lines.push("Give the terms in between, or raise --max-matchers.");
  return lines;
}
