import { Option, type Command } from "commander";
import { Engine } from "../../rewrite/engine.js";
import { formOf } from "../../certificate/layout.js";
import { certifyReducts, Reducts, type ReductsPlan } from "../../certificate/reducts.js";
import { DIRECTIONS } from "../../rewrite/square.js";
import { check } from "../../checker/index.js";
import { relationOf, SEMANTICS, type Semantics } from "../../rewrite/one-semantics.js";
import { DEFAULT_MAX_MATCHERS, resultOf, StepSet, type BareStep } from "../../rewrite/step-set.js";
import { MAX_TREE_SIZE } from "../../support/limits.js";
import { count } from "../../support/text.js";
import { showPath } from "../../term/position.js";
import { printTerm } from "../../term/print.js";
import type { Term } from "../../term/term.js";
import { Exit } from "../exit.js";
import { loadSystem, loadTerm, madeLong } from "../load.js";
import {
  certOption,
  command,
  jsonOption,
  SYSTEM_ARGUMENT,
  TERM_ARGUMENT,
  termFileOption,
  wholeNumber,
  type Finish,
} from "../options.js";
import { print, printJson, tell, warn } from "../output.js";
import { save } from "../save.js";

interface Options extends Pick<ReductsPlan, "direction" | "maxMatchers"> {
  semantics?: Semantics;
  termFile?: string;
  cert?: string;
  json?: boolean;
}

export function stepsCommand(finish: Finish): Command {
  return command(
    "steps",
    "list and certify every one-step reduct of a term",
    "map.ari '(map F (cons x nil))' --cert step.json",
  )
    .argument(...SYSTEM_ARGUMENT)
    .argument(...TERM_ARGUMENT)
    .addOption(termFileOption())
    .addOption(
      new Option("--semantics <name>", "show one relation alone, uncertified")
        .choices(SEMANTICS)
        .conflicts(["cert", "direction"]),
    )
    .addOption(
      new Option("--direction <name>", "the direction of Theorem 15 to certify")
        .choices([...DIRECTIONS, "both"])
        .default("both"),
    )
    .option(
      "--max-matchers <n>",
      "stop after so many matchers",
      wholeNumber(1),
      DEFAULT_MAX_MATCHERS,
    )
    .addOption(certOption())
    .addOption(jsonOption())
    .action((file: string, text: string | undefined, options: Options) => {
      const system = loadSystem(file);
      const term = loadTerm(system, text, options.termFile);
      const { semantics } = options;
      if (!semantics) return finish(certified(Engine.asWritten(system), madeLong(term), options));
      const steps = relationOf(system, semantics)(semantics === "hrs" ? madeLong(term) : term);
      finish(
        conclude(
          new StepSet(steps, options.maxMatchers, (step) => show(step, options)),
          "uncertified",
          options,
        ),
      );
    });
}

function describe(step: BareStep): string {
  const rule = step.rule === "beta" ? "β" : `rule ${step.rule}`;
  return `${rule} at ${showPath(step.place.path)}: ${result(step)}`;
}

function result(step: BareStep): string {
  return printTerm(resultOf(step), { limit: MAX_TREE_SIZE });
}

function show(step: BareStep, { json }: Options): void {
  if (json) printJson({ rule: step.rule, position: step.place.path, result: result(step) });
  else print(describe(step));
}

function certified(engine: Engine, term: Term, options: Options): Exit {
  const { cert, direction, maxMatchers } = options;
  const reducts = new Reducts(engine, term, maxMatchers, (step) => show(step, options));
  if (reducts.capped && !cert) return conclude(reducts.stmrs, "uncertified", options);
  const { unmatched } = reducts;
  for (const step of unmatched) {
    tell(
      `MISMATCH: only the ${step.square.direction === "stmrs-to-eprs" ? "STMRS" : "HRS"} has ${describe(step)}`,
    );
  }
  const text = certifyReducts(
    engine,
    [reducts],
    { command: "steps", direction, maxMatchers },
    cert ? formOf(cert) : "jsonl",
  );
  const verdict = check(text);
  if (verdict.status !== "CERTIFIED") {
    const { status, report } = verdict;
    tell(status, ...report);
    return status === "REJECTED" || unmatched.length > 0 ? Exit.wrong : Exit.unsupported;
  }
  if (unmatched.length > 0) return Exit.wrong;
  if (cert) save(cert, text);
  if (cert && reducts.stmrs.steps.length === 0)
    warn("there is no step, so the certificate claims none");
  return conclude(reducts.stmrs, "the same in both semantics and CERTIFIED", options);
}

function conclude(
  { steps, capped }: StepSet<BareStep>,
  standing: string,
  { json, maxMatchers }: Options,
): Exit {
  if (capped) {
    warn(
      `the list is cut short after ${count(maxMatchers, "matcher")}; --max-matchers sets that limit`,
    );
    return Exit.unsupported;
  }
  if (!json)
    tell(
      steps.length === 0
        ? "No reduct: the term is a normal form."
        : `${count(steps.length, "reduct")}, ${standing}.`,
    );
  return Exit.done;
}
