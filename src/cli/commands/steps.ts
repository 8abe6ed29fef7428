import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import { steps, type StepList, type StepsPlan } from "../../jobs/steps.js";
import { stepData, stepLine, stepsFaults, stepsSummary } from "../../report/steps.js";
import { SEMANTICS } from "../../rewrite/one-semantics.js";
import { DIRECTIONS } from "../../rewrite/square.js";
import { DEFAULT_MAX_MATCHERS, type BareStep } from "../../rewrite/step-set.js";
import { count } from "../../support/text.js";
import { Exit } from "../exit.js";
import { guard } from "../files/guard.js";
import { loadSystem, loadTerm, madeLong, termSource } from "../files/load.js";
import { save } from "../files/save.js";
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
import { hasReader, NoReader, print, printJson, tell, warn } from "../output.js";

interface Options extends Pick<StepsPlan, "semantics" | "direction" | "maxMatchers"> {
  termFile?: string;
  cert?: string;
  json?: boolean;
}

/** A list that nobody reads is worth finishing for its exit code, unless it is longer than this. */
const MAX_UNREAD = 1000;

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
    .action((file: string, text: string | undefined, options: Options) =>
      finish(run(file, text, options)),
    );
}

function run(file: string, text: string | undefined, options: Options): Exit {
  const { semantics, termFile, cert, json } = options;
  guard({ inputs: [file, termSource(text, termFile)], outputs: [cert] });
  const system = loadSystem(file);
  const term = loadTerm(system, text, termFile);
  let unread = 0;
  const onStep = (step: BareStep): void => {
    if (!hasReader()) {
      if (!cert && ++unread > MAX_UNREAD) throw new NoReader();
    } else if (json) printJson(stepData(step));
    else print(stepLine(step));
  };
  const source = semantics === "stmrs" ? term : madeLong(term);
  const form = cert ? formOf(cert) : undefined;
  return conclude(steps(system, source, { ...options, form, onStep }), options);
}

function conclude(list: StepList, { cert, json, maxMatchers }: Options): Exit {
  const { unmatched, verdict, certificate } = list;
  for (const line of stepsFaults(list)) tell(line);
  if (unmatched.length > 0 || verdict?.status === "REJECTED") return Exit.wrong;
  if (verdict?.status === "UNSUPPORTED") return Exit.unsupported;
  if (cert) save(cert, certificate!);
  if (cert && list.steps.length === 0) warn("there is no step, so the certificate claims none");
  if (list.capped) {
    warn(
      `the list is cut short after ${count(maxMatchers, "matcher")}; --max-matchers sets that limit`,
    );
    return Exit.unsupported;
  }
  if (!json) tell(stepsSummary(list));
  return Exit.done;
}
