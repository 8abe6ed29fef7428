import { Option, type Command } from "commander";
import { formOf } from "../../certificate/layout.js";
import { certify, MATCHERS_PER_GAP } from "../../jobs/certify.js";
import { certifyData, certifyLines } from "../../report/certify.js";
import { readSequence } from "../../syntax/sequence.js";
import { deliver, type AnswerOptions } from "../answer.js";
import { BY_STATUS, type Exit } from "../exit.js";
import { guard } from "../files/guard.js";
import { loadBytes, loadSystem, nameOf } from "../files/load.js";
import { certOption, command, jsonOption, SYSTEM_ARGUMENT } from "../options.js";
import { wholeNumber, type Finish } from "../options.js";
import { warn } from "../output.js";

interface Options extends AnswerOptions {
  gap: number;
  maxMatchers: number;
  semantics?: "hrs";
}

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
  const { gap, cert } = options;
  guard({ inputs: [systemFile, file], outputs: [cert] });
  const system = loadSystem(systemFile);
  const { terms, lines, warnings } = readSequence(system, loadBytes(file), nameOf(file));
  warnings.forEach(warn);
  const result = certify(system, terms, { ...options, form: cert ? formOf(cert) : "jsonl" });
  deliver(
    {
      data: certifyData(result, lines),
      lines: certifyLines(result, { file: nameOf(file), lines, gap }),
      certificate: result.status === "CERTIFIED" ? result.certificate : undefined,
    },
    options,
  );
  return BY_STATUS[result.status];
}
