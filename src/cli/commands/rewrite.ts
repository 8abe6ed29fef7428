import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import { DEFAULT_PLAN, type Plan } from "../../certificate/rewrite.js";
import { rewrite } from "../../jobs/rewrite.js";
import { rewriteData, rewriteResult, rewriteSummary } from "../../report/rewrite.js";
import { DIRECTIONS } from "../../rewrite/square.js";
import { STRATEGIES } from "../../rewrite/strategy.js";
import { MAX_TREE_SIZE } from "../../support/limits.js";
import { figure } from "../../support/text.js";
import { Exit } from "../exit.js";
import { guard } from "../files/guard.js";
import { loadSystem, loadTerm, madeLong, termSource } from "../files/load.js";
import { saveStream } from "../files/save.js";
import {
  certOption,
  command,
  jsonOption,
  seedOption,
  SYSTEM_ARGUMENT,
  TERM_ARGUMENT,
  termFileOption,
  wholeNumber,
  type Finish,
} from "../options.js";
import { print, printJson, tell, warn } from "../output.js";

interface Options extends Omit<Plan, "maxSteps"> {
  maxSteps?: number;
  semantics?: "hrs";
  termFile?: string;
  cert?: string;
  json?: boolean;
}

export function rewriteCommand(finish: Finish): Command {
  return command(
    "rewrite",
    "rewrite a term to normal form",
    "map.ari '(map F (cons x nil))' --cert run.jsonl",
  )
    .argument(...SYSTEM_ARGUMENT)
    .argument(...TERM_ARGUMENT)
    .addOption(termFileOption())
    .addOption(
      new Option("--strategy <name>", "which redex comes next")
        .choices(STRATEGIES)
        .default(DEFAULT_PLAN.strategy),
    )
    .option(
      "--max-steps <n>",
      `stop after so many steps (default: ${figure(DEFAULT_PLAN.maxSteps)})`,
      wholeNumber(0),
    )
    .addOption(seedOption("the random strategy"))
    .addOption(
      new Option("--direction <name>", "which semantics finds each step")
        .choices(DIRECTIONS)
        .default(DEFAULT_PLAN.direction),
    )
    .addOption(
      new Option(
        "--semantics <name>",
        "rewrite with the HRS reading of a system that is not well-behaved",
      ).choices(["hrs"]),
    )
    .addOption(certOption())
    .addOption(jsonOption())
    .action((file: string, term: string | undefined, options: Options) =>
      finish(run(file, term, options)),
    );
}

function run(file: string, text: string | undefined, options: Options): Exit {
  const { termFile, cert, json } = options;
  guard({ inputs: [file, termSource(text, termFile)], outputs: [cert] });
  const system = loadSystem(file);
  const start = madeLong(loadTerm(system, text, termFile));
  const plan = { ...options, maxSteps: options.maxSteps ?? DEFAULT_PLAN.maxSteps };
  const outcome = cert
    ? saveStream(cert, (write) => rewrite(system, start, plan, { form: formOf(cert), write }))
    : rewrite(system, start, plan);
  const { steps, result, end } = outcome;

  if (result.size > MAX_TREE_SIZE)
    warn(`the result has over ${figure(MAX_TREE_SIZE)} nodes, so only its start is shown`);
  if (json) printJson(rewriteData(outcome));
  else print(rewriteResult(outcome));
  if (!json || end !== "normal form") tell(rewriteSummary(outcome));
  if (cert && steps === 0) warn("there was no step, so the certificate claims none");
  const asAsked = end === "normal form" || (end === "step limit" && options.maxSteps !== undefined);
  return asAsked ? Exit.done : Exit.unsupported;
}
