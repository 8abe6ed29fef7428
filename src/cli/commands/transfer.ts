import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import {
  BRIEF_TIMEOUT,
  TOOL_SEMANTICS,
  transfer,
  type ToolSemantics,
} from "../../jobs/transfer.js";
import { transferData, transferLines } from "../../report/transfer.js";
import { readAnswer } from "../../syntax/answer.js";
import { deliver, timeoutOption, type AnswerOptions } from "../answer.js";
import { Exit } from "../exit.js";
import { guard } from "../files/guard.js";
import { loadBytes, loadSystem, nameOf } from "../files/load.js";
import { certOption, command, jsonOption, SYSTEM_ARGUMENT, type Finish } from "../options.js";
import { tell } from "../output.js";

interface Options extends AnswerOptions {
  from: ToolSemantics;
  timeout: number;
}

export function transferCommand(finish: Finish): Command {
  return command(
    "transfer",
    "carry a termination tool's answer to the other semantics",
    "map.ari answer.txt --from union-beta --cert evidence.json",
  )
    .argument(...SYSTEM_ARGUMENT)
    .argument("<output>", "the tool's output, with YES, NO or MAYBE first, or - for stdin")
    .addOption(
      new Option("--from <semantics>", "the semantics of the tool's answer")
        .choices(TOOL_SEMANTICS)
        .makeOptionMandatory(),
    )
    .addOption(timeoutOption(BRIEF_TIMEOUT))
    .addOption(certOption())
    .addOption(jsonOption())
    .action((file: string, output: string, options: Options) => finish(run(file, output, options)));
}

function run(file: string, output: string, options: Options): Exit {
  const { from, timeout, cert, json } = options;
  guard({ inputs: [file, output], outputs: [cert] });
  const system = loadSystem(file);
  const claim = { answer: readAnswer(loadBytes(output), nameOf(output)), from };
  const result = transfer(system, claim, { timeout, form: formOf(cert ?? "") });
  const { certificate } = result;
  deliver({ data: transferData(result), lines: transferLines(result), certificate }, options);
  if (certificate && !cert && !json) tell("To keep the certificate, add --cert FILE.");
  return result.answer === "CONFLICT" ? Exit.wrong : Exit.done;
}
