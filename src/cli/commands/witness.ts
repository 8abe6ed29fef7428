import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import { DEFAULT_TIMEOUT, witness } from "../../jobs/witness.js";
import { witnessData, witnessLines } from "../../report/witness.js";
import { deliver, timeoutOption, type AnswerOptions } from "../answer.js";
import { Exit } from "../exit.js";
import { guard } from "../files/guard.js";
import { loadSystem, loadTerm, madeLong, termSource } from "../files/load.js";
import { certOption, command, jsonOption, SYSTEM_ARGUMENT } from "../options.js";
import { termFileOption, type Finish } from "../options.js";

interface Options extends AnswerOptions {
  timeout: number;
  start?: string;
  termFile?: string;
}

export function witnessCommand(finish: Finish): Command {
  return command("witness", "search for a loop, and certify it", "lambda.ari --cert loop.json")
    .argument(...SYSTEM_ARGUMENT)
    .addOption(timeoutOption(DEFAULT_TIMEOUT))
    .addOption(
      new Option("--start <term>", "search from this term, not from the rules").conflicts(
        "termFile",
      ),
    )
    .addOption(termFileOption())
    .addOption(certOption())
    .addOption(jsonOption())
    .action((file: string, options: Options) => finish(run(file, options)));
}

function run(file: string, options: Options): Exit {
  const { timeout, termFile, cert } = options;
  guard({ inputs: [file, termSource(options.start, termFile)], outputs: [cert] });
  const system = loadSystem(file);
  const hasStart = options.start !== undefined || termFile !== undefined;
  const start = hasStart ? madeLong(loadTerm(system, options.start, termFile)) : undefined;
  const result = witness(system, { timeout, start, form: formOf(cert ?? "") });
  const certificate = result.loop?.certificate;
  deliver({ data: witnessData(result), lines: witnessLines(result), certificate }, options);
  return Exit.done;
}
