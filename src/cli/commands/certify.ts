import { Option, type Command } from "commander";
import { Engine, type Step } from "../../certify/engine.js";
import { formOf } from "../../certify/layout.js";
import { resultOf } from "../../rewrite/step-set.js";
import { InputError } from "../../support/errors.js";
import { count } from "../../support/text.js";
import { readTerms, type Terms } from "../../syntax/read.js";
import type { System } from "../../syntax/system.js";
import { showPath } from "../../term/position.js";
import { showTerm } from "../../term/print.js";
import { equal, type Term } from "../../term/term.js";
import { firstDifference } from "../../witness/sequence/difference.js";
import { certifySequence, MATCHERS_PER_GAP } from "../../witness/sequence/sequence.js";
import type { BrokenSequence, CertifiedSequence } from "../../witness/sequence/sequence.js";
import { Exit } from "../exit.js";
import { loadBytes, loadSystem, nameOf } from "../load.js";
import { certOption, command, jsonOption, SYSTEM_ARGUMENT } from "../options.js";
import { wholeNumber, type Finish } from "../options.js";
import { warn } from "../output.js";
import { deliver, type AnswerOptions } from "./witness.js";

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
    deliver(
      options,
      result.certificate,
      () => certifiedData(result),
      () => certifiedLines(result),
    );
    return Exit.done;
  }
  const line = lines[result.step]!;
  deliver(
    options,
    undefined,
    () => brokenData(result, line),
    () => brokenLines(result, `${nameOf(file)}:${line}`, options),
  );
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

function certifiedData({ status, links }: CertifiedSequence): object {
  const steps = links.flat().length;
  return { status, terms: links.length + 1, steps, links: links.map((link) => link.map(stepData)) };
}

function certifiedLines({ status, links }: CertifiedSequence): string[] {
  return [
    status,
    `${count(links.length + 1, "term")}, joined by ${count(links.flat().length, "step")}:`,
    ...links
      .slice(0, MAX_LISTED)
      .map((link, i) => `  ${i + 1} → ${i + 2}: ${showSteps(link) || "equal up to βη"}`),
    ...(links.length > MAX_LISTED ? ["  …"] : []),
  ];
}

/** Both subterms, under the names that the given term has for the binders above them. */
function difference(
  reduct: Term,
  given: Term,
): { position: number[]; expected: string; found: string } {
  const [expected, found] = firstDifference(reduct, given);
  return {
    position: found.path,
    expected: showTerm(expected.term, found.binders),
    found: showTerm(found.term, found.binders),
  };
}

function brokenData(broken: BrokenSequence, line: number): object {
  const { status, step, target, nearest, sufficientGap } = broken;
  const reduct = nearest.length > 0 ? resultOf(nearest.at(-1)!) : undefined;
  return {
    status,
    step,
    line,
    nearest: reduct && { steps: nearest.map(stepData), result: showTerm(reduct) },
    difference: reduct && difference(reduct, target),
    sufficientGap,
  };
}

function brokenLines(broken: BrokenSequence, where: string, { gap }: Options): string[] {
  const { status, step, source, target, nearest, sufficientGap } = broken;
  const within = gap === 1 ? "in one step" : `within ${count(gap, "step")}`;
  const claim = `to term ${step + 1} ${within}`;
  const lines = [
    status,
    status === "REJECTED"
      ? `${where}: step ${step} is wrong: term ${step} does not rewrite ${claim}.`
      : `${where}: step ${step} is undecided: the search from term ${step} ${claim} was cut short.`,
    `  from:    ${showTerm(source)}`,
    `  to:      ${showTerm(target)}`,
  ];
  if (nearest.length > 0) {
    const reduct = resultOf(nearest.at(-1)!);
    const { position, expected, found } = difference(reduct, target);
    lines.push(
      `  nearest: ${showTerm(reduct)}`,
      `That true reduct is by ${showSteps(nearest)}.`,
      `At ${showPath(position)} it has ${expected}, but term ${step + 1} has ${found}.`,
    );
  } else if (status === "REJECTED") lines.push(`Term ${step} is a normal form.`);
  if (equal(source, target)) lines.push("The two terms are the same, up to βη.");
  if (sufficientGap) lines.push(`It does get there in more steps: try --gap ${sufficientGap}.`);
  if (status === "UNSUPPORTED") lines.push("Give the terms in between, or raise --max-matchers.");
  return lines;
}
