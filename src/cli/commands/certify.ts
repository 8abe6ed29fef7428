import { Option, type Command } from "commander";
import { Engine, type Step } from "../../rewrite/engine.js";
import { formOf } from "../../certificate/layout.js";
import { resultOf } from "../../rewrite/step-set.js";
import { InputError, type Location } from "../../support/errors.js";
import { count } from "../../support/text.js";
import { readTerms, type Terms } from "../../syntax/read.js";
import type { System } from "../../system/system.js";
import { showPath } from "../../term/position.js";
import { printTerm, showTerm } from "../../term/print.js";
import { equal } from "../../term/term.js";
import { firstDifference } from "../../search/sequence/difference.js";
import { certifySequence, MATCHERS_PER_GAP } from "../../jobs/certify.js";
import type { BrokenSequence, CertifiedSequence } from "../../jobs/certify.js";
import { Exit } from "../exit.js";
import { loadBytes, loadSystem, nameOf } from "../load.js";
import { certOption, command, jsonOption, SYSTEM_ARGUMENT } from "../options.js";
import { wholeNumber, type Finish } from "../options.js";
import { warn } from "../output.js";
import { deliver, type AnswerOptions, type Report } from "./witness.js";

interface Options extends AnswerOptions {
  gap: number;
  maxMatchers: number;
  semantics?: "hrs";
}

/** A longer list of steps is for `--json`, or the certificate. */
const MAX_LISTED = 20;

export function certifyCommand(finish: Finish): Command {
  return command(
    "certify",
    "rebuild and certify a rewrite sequence that is given as bare terms",
    "map.ari sequence.txt --gap 3 --cert run.json",
  )
    .argument(...SYSTEM_ARGUMENT)
    .argument("<file>", "terms in ARI syntax, one after another, or - for stdin")
    .option("--gap <n>", "allow up to so many steps between neighbours", wholeNumber(1), 1)
    .option(
      "--max-matchers <n>",
      "give up after so many matchers between two neighbours",
      wholeNumber(1),
      MATCHERS_PER_GAP,
    )
    .addOption(
      new Option(
        "--semantics <name>",
        "certify with the HRS reading of a system that is not well-behaved",
      ).choices(["hrs"]),
    )
    .addOption(certOption())
    .addOption(jsonOption())
    .action((system: string, file: string, options: Options) => finish(run(system, file, options)));
}

function run(systemFile: string, file: string, options: Options): Exit {
  const { gap, maxMatchers, cert } = options;
  const system = loadSystem(systemFile);
  const { terms, lines } = loadSequence(system, file);
  const engine = options.semantics ? Engine.ofReading(system) : Engine.asWritten(system);
  const form = cert ? formOf(cert) : "jsonl";
  const result = certifySequence(engine, terms, { gap, maxMatchers, form });
  if (result.status === "CERTIFIED") {
    deliver(certified(result), options);
    return Exit.done;
  }
  deliver(broken(result, { file: nameOf(file), line: lines[result.step] }, gap), options);
  return result.status === "REJECTED" ? Exit.wrong : Exit.unsupported;
}

function loadSequence(system: System, file: string): Terms {
  const name = nameOf(file);
  const sequence = readTerms(system, loadBytes(file), name);
  const { terms, lines, warnings } = sequence;
  warnings.forEach(warn);
  if (terms.length < 2) {
    const reason = "there is only one term; a rewrite sequence needs at least two";
    throw new InputError(reason, { file: name, line: lines[0] });
  }
  const [first, ...others] = lines.filter((_, i) => !terms[i]!.isLong);
  if (first !== undefined) {
    const more =
      others.length > 0 ? `; the same goes for ${count(others.length, "later term")}` : "";
    warn(`${name}:${first}: the term is not βη-long, so its normal form takes its place${more}`);
  }
  return sequence;
}

function stepData({ rule, place }: Step): object {
  return { rule, position: place.path };
}

function showSteps(steps: readonly Step[]): string {
  const shown = steps
    .slice(0, MAX_LISTED)
    .map((s) => `rule ${s.rule} at ${showPath(s.place.path)}`);
  return [...shown, ...(steps.length > MAX_LISTED ? ["…"] : [])].join(", ");
}

function certified({ status, links, certificate }: CertifiedSequence): Report {
  const [terms, steps] = [links.length + 1, links.flat().length];
  const listed = links
    .slice(0, MAX_LISTED)
    .map((link, i) => `  ${i + 1} → ${i + 2}: ${showSteps(link) || "equal up to βη"}`);
  if (links.length > MAX_LISTED) listed.push("  …");
  return {
    data: { status, terms, steps, links: links.map((link) => link.map(stepData)) },
    lines: [status, `${count(terms, "term")}, joined by ${count(steps, "step")}:`, ...listed],
    certificate,
  };
}

function broken(sequence: BrokenSequence, { file, line }: Location, gap: number): Report {
  const { status, step, source, target, sufficientGap } = sequence;
  const way = `to term ${step + 1} ${gap === 1 ? "in one step" : `within ${count(gap, "step")}`}`;
  const finding =
    status === "REJECTED"
      ? `is wrong: term ${step} does not rewrite ${way}`
      : `is undecided: the search from term ${step} ${way} was cut short`;
  const comparison = compared(sequence);
  const lines = [
    status,
    `${file}:${line}: step ${step} ${finding}.`,
    `  from:    ${showTerm(source)}`,
    `  to:      ${showTerm(target)}`,
    ...comparison.lines,
  ];
  if (equal(source, target)) lines.push("The two terms are the same, up to βη.");
  if (sufficientGap) lines.push(`It does get there in more steps: try --gap ${sufficientGap}.`);
  if (status === "UNSUPPORTED") lines.push("Give the terms in between, or raise --max-matchers.");
  return { data: { status, step, line, ...comparison.data, sufficientGap }, lines };
}

/** The nearest true reduct, and where it first differs from the given term. */
function compared({ status, step, target, nearest }: BrokenSequence): Report {
  if (nearest.length === 0)
    return { data: {}, lines: status === "REJECTED" ? [`Term ${step} is a normal form.`] : [] };
  const reduct = resultOf(nearest.at(-1)!);
  const [ours, theirs] = firstDifference(reduct, target);
  // Both are shown under the names that the given term has for the binders above them.
  const [expected, found] = [ours, theirs].map(({ term }) => showTerm(term, theirs.binders));
  return {
    data: {
      nearest: {
        steps: nearest.map(stepData),
        result: printTerm(reduct, { limit: 2 * target.size + 1000 }),
      },
      difference: { position: theirs.path, expected, found },
    },
    lines: [
      `  nearest: ${showTerm(reduct)}`,
      `That true reduct is by ${showSteps(nearest)}.`,
      `At ${showPath(theirs.path)} it has ${expected}, but term ${step + 1} has ${found}.`,
    ],
  };
}
