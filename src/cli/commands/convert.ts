import { join } from "node:path";
import type { Command } from "commander";
import { UsageError } from "../../support/errors.js";
import { count } from "../../support/text.js";
import type { System } from "../../system/system.js";
import { printSystem } from "../../syntax/write.js";
import { TERMINATION_CAVEAT, transform } from "../../system/transform.js";
import { showRuleName } from "../../system/violation.js";
import { Exit, gravest } from "../exit.js";
import { failureOf, report } from "../failure.js";
import { findBenchmarks, isFolder } from "../find.js";
import { loadSystem } from "../load.js";
import { command, jsonOption, type Finish } from "../options.js";
import { ClosedPipe, printJson, tell, write } from "../output.js";
import { save, saveCertificate } from "../save.js";

interface Options {
  output?: string;
  cert?: string;
  json?: boolean;
}

/** What a command makes of one system. `destination` resolves a file-or-folder option. */
type Job = (
  system: System,
  destination: (path: string, extension: string) => string,
) => { system: System; facts?: object };

function base(name: string, summary: string, example: string): Command {
  return command(name, summary, example)
    .argument("<path>", "a file or a folder, or - for stdin")
    .option("-o, --output <out>", "the file or folder to write (default: stdout)")
    .addOption(jsonOption());
}

export function convertCommand(finish: Finish): Command {
  return base(
    "convert",
    "write a system as strict ARI, with its rules unchanged",
    "426.trs -o 426.ari",
  ).action((path: string, options: Options) =>
    finish(forEachSystem(path, options, (system) => ({ system }))),
  );
}

export function transformCommand(finish: Finish): Command {
  return base(
    "transform",
    "make a system well-behaved, keeping its HRS reading",
    "TPDB-ARI/ -o hrs/ --cert proofs/",
  )
    .option("--cert <file>", "write a certificate; for a folder of systems, a folder of them")
    .action((path: string, options: Options) => {
      let changedAny = false;
      const code = forEachSystem(path, options, (original, destination) => {
        const transformation = transform(original);
        const { system } = transformation;
        const changed = system.rules.filter(({ changes }) => changes.length > 0);
        changedAny ||= changed.length > 0;
        if (options.cert) {
          saveCertificate(
            destination(options.cert, "json"),
            { system, transformation },
            { command: "transform" },
            () => {},
          );
        }
        if (!options.json) {
          tell(
            `${system.file}: ${changed.length === 0 ? "well-behaved already" : `${count(changed.length, "rule")} changed`}`,
          );
          for (const rule of changed) tell(`  ${showRuleName(rule)}: ${rule.changes.join("; ")}`);
        }
        return {
          system,
          facts: {
            changes: changed.map(({ number, line, changes }) => ({ rule: number, line, changes })),
          },
        };
      });
      if (changedAny) tell(`note: ${TERMINATION_CAVEAT}`);
      finish(code);
    });
}

function namesFolder(path: string): boolean {
  return isFolder(path) || /[/\\]$/.test(path);
}

function forEachSystem(path: string, { output, cert, json }: Options, job: Job): Exit {
  const many = isFolder(path);
  if (many && (output === undefined || output === "-")) {
    throw new UsageError(`${path} is a folder; say where its systems should go with -o FOLDER`);
  }
  if (cert === "-" && (many || output === undefined || output === "-"))
    throw new UsageError("--cert - needs stdout for itself: give one system, and -o FILE for it");
  if (cert !== undefined && cert === output && !many && !namesFolder(cert))
    throw new UsageError("--cert and -o name the same file");
  const codes = findBenchmarks([path]).map(({ file, stem }) => {
    const destination = (out: string, extension: string): string =>
      many || namesFolder(out) ? join(out, `${stem}.${extension}`) : out;
    try {
      const { system, facts } = job(loadSystem(file), destination);
      const ari = printSystem(system);
      const target = output && destination(output, "ari");
      if (target) save(target, ari);
      if (json) printJson({ file, ...facts, ...(target ? { output: target } : { ari }) });
      else if (!target) write(ari);
      return Exit.done;
    } catch (error) {
      if (error instanceof ClosedPipe) throw error;
      if (json) printJson({ file, error: failureOf(error).message });
      return report(error);
    }
  });
  const written = codes.filter((code) => code === Exit.done).length;
  if (many) tell(`${written} of ${count(codes.length, "system")} written to ${output}`);
  return gravest(codes);
}
