import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { auditCommand } from "./commands/audit.js";
import { certifyCommand } from "./commands/certify.js";
import { classifyCommand } from "./commands/classify.js";
import { conformCommand } from "./commands/conform.js";
import { convertCommand } from "./commands/convert.js";
import { explainCommand } from "./commands/explain.js";
import { playgroundCommand } from "./commands/playground.js";
import { regressCommand } from "./commands/regress.js";
import { rewriteCommand } from "./commands/rewrite.js";
import { stepsCommand } from "./commands/steps.js";
import { transferCommand } from "./commands/transfer.js";
import { transformCommand } from "./commands/transform.js";
import { witnessCommand } from "./commands/witness.js";
import { Exit } from "./exit.js";
import { report } from "./failure.js";
import { packageFile } from "./files/find.js";
import { command, type Finish } from "./options.js";
import { clearProgress, reserveStdout, tell, write } from "./output.js";

/** Only listed here: main.ts hands `check` to the checker before any of the engine loads. */
function checkCommand(): Command {
  return command("check", "verify certificates with the independent checker", "step.json");
}

const COMMANDS: readonly ((finish: Finish) => Command)[] = [
  classifyCommand,
  stepsCommand,
  rewriteCommand,
  auditCommand,
  checkCommand,
  convertCommand,
  transformCommand,
  certifyCommand,
  witnessCommand,
  transferCommand,
  conformCommand,
  regressCommand,
  explainCommand,
  playgroundCommand,
];

const EPILOGUE = `
Example:
  hrscert audit          audit the bundled examples
  hrscert steps --help   the options of one command, with an example

Exit codes: 0 done, 1 something was found wrong, 2 unsupported or over a limit,
3 unreadable input, 4 wrong usage.`;

export async function run(argv: readonly string[]): Promise<Exit> {
  let code: Exit = Exit.done;
  const { version } = JSON.parse(readFileSync(packageFile, "utf8")) as { version: string };
  const program = new Command("hrscert")
    .description(
      "Higher-order rewriting in TermCOMP's semantics and as an HRS, with a checked certificate for each step.",
    )
    .version(version)
    .addHelpText("after", EPILOGUE)
    .showHelpAfterError("Try `hrscert --help`.")
    .configureOutput({ writeOut: write, writeErr: (text) => tell(...text.trimEnd().split("\n")) })
    .hook("preAction", (_, sub) => {
      const { cert, toolCert, html, output } = sub.opts<Record<string, unknown>>();
      if ([cert, toolCert, html, output].includes("-")) reserveStdout();
    })
    .exitOverride();
  for (const make of COMMANDS) {
    const sub = make((result) => (code = result)).copyInheritedSettings(program);
    program.addCommand(sub.showHelpAfterError(`Try \`hrscert ${sub.name()} --help\`.`));
  }
  try {
    await program.parseAsync(argv, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.done : Exit.usage;
    return report(error);
  } finally {
    clearProgress();
  }
}
