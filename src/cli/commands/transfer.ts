import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import { readAnswer } from "../../syntax/answer.js";
import { loopLines, shownLoop } from "../../report/loop.js";
import { BRIEF_TIMEOUT, SEMANTICS_NAMES, TOOL_SEMANTICS, transfer } from "../../jobs/transfer.js";
import type { Claim, ToolSemantics, Transfer } from "../../jobs/transfer.js";
import { Exit } from "../exit.js";
import { loadBytes, loadSystem, nameOf } from "../load.js";
import { certOption, command, jsonOption, SYSTEM_ARGUMENT, type Finish } from "../options.js";
import { tell } from "../output.js";
import { deliver, timeoutOption, type AnswerOptions } from "./witness.js";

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
  const system = loadSystem(file);
  const claim = { answer: readAnswer(loadBytes(output), nameOf(output)), from };
  const result = transfer(system, claim, { timeout, form: formOf(cert ?? "") });
  const { certificate, loop, ...facts } = result;
  const data = { ...facts, from, tool: claim.answer, loop: loop && shownLoop(loop) };
  deliver({ data, lines: lines(claim, result), certificate }, options);
  if (certificate && !cert && !json) tell("To keep the certificate, add --cert FILE.");
  return result.answer === "CONFLICT" ? Exit.wrong : Exit.done;
}

function lines(claim: Claim, { answer, to, reasons, loop, checked, trusted }: Transfer): string[] {
  const said = `The tool says ${claim.answer} ${SEMANTICS_NAMES[claim.from]}.`;
  return [
    answer,
    answer === "CONFLICT" ? said : `${said} The answer ${SEMANTICS_NAMES[to]} is ${answer}.`,
    ...reasons,
    ...(loop ? loopLines(loop) : []),
    ...(checked ? [`Checked: ${checked}.`, `On the tool's word: ${trusted ?? "nothing"}.`] : []),
  ];
}
