import { Option, type Command } from "commander";
import { Engine } from "../../rewrite/engine.js";
import {
  DEFAULT_PLAN,
  rewrite,
  rewriteOrigin,
  type Plan,
  type Run,
} from "../../certificate/rewrite.js";
import { DIRECTIONS } from "../../rewrite/square.js";
import { STRATEGIES } from "../../rewrite/strategy.js";
import { MAX_TREE_SIZE } from "../../support/limits.js";
import { count, figure } from "../../support/text.js";
import { printTerm, showTerm } from "../../term/print.js";
import { Exit } from "../exit.js";
import { loadSystem, loadTerm, madeLong } from "../load.js";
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
import { saveCertificate } from "../save.js";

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
  const system = loadSystem(file);
  const term = loadTerm(system, text, options.termFile);
  const engine = options.semantics ? Engine.ofReading(system) : Engine.asWritten(system);
  const start = madeLong(term);
  const plan = { ...options, maxSteps: options.maxSteps ?? DEFAULT_PLAN.maxSteps };
  const outcome = options.cert
    ? saveCertificate(options.cert, engine, rewriteOrigin(plan), (writer) =>
        rewrite(engine, start, plan, writer),
      )
    : rewrite(engine, start, plan);
  const { steps, result, end } = outcome;

  const truncated = result.size > MAX_TREE_SIZE;
  if (truncated)
    warn(`the result has over ${figure(MAX_TREE_SIZE)} nodes, so only its start is shown`);
  const shown = truncated ? showTerm(result) : printTerm(result);
  if (options.json)
    printJson({
      steps,
      normal: end === "normal form",
      result: shown,
      ...(truncated && { truncated }),
    });
  else print(shown);
  if (!options.json || end !== "normal form") tell(summary(outcome));
  if (options.cert && steps === 0) warn("there was no step, so the certificate claims none");
  const asAsked = end === "normal form" || (end === "step limit" && options.maxSteps !== undefined);
  return asAsked ? Exit.done : Exit.unsupported;
}

function summary({ steps, end }: Run): string {
  const work = count(steps, "step");
  if (end === "normal form") return `Normal form after ${work}.`;
  const why =
    end === "step limit"
      ? "that is the step limit, which --max-steps sets"
      : "the certificate is as large as the checker reads (a .jsonl holds more than a .json)";
  return `Stopped short of a normal form after ${work}: ${why}.`;
}
