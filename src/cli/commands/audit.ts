import type { Command } from "commander";
import { BASE_TERMS, type AuditPlan } from "../../jobs/audit/audit.js";
import { summarise, type Summary } from "../../jobs/audit/result.js";
import type { Entry } from "../../report/audit/entry.js";
import { describeFile, describeSummary } from "../../report/audit/text.js";
import { Exit } from "../exit.js";
import { excerpt } from "../../report/excerpt.js";
import { findBenchmarks, findExamples } from "../files/find.js";
import { guard } from "../files/guard.js";
import { loadBytes, nameOf } from "../files/load.js";
import { distinctStems, mirror } from "../files/names.js";
import { save } from "../files/save.js";
import { command, jsonOption, seconds, seedOption, wholeNumber, type Finish } from "../options.js";
import { printJson, printLines, warn } from "../output.js";
import { inPool, jobsOption, type PoolOptions, type Task } from "../pool.js";
import { failed, type Request, type Result } from "../workers/audit.js";

const WORKER = new URL("../workers/audit.js", import.meta.url);

interface Options extends AuditPlan, PoolOptions {
  out?: string;
  html?: string;
  json?: boolean;
}

export function auditCommand(finish: Finish): Command {
  return command(
    "audit",
    "test Theorem 15 on generated terms, and check every step",
    "TPDB-ARI/ --html report.html",
  )
    .argument("[path...]", "files or folders (default: the bundled examples)")
    .option(
      "--terms <n>",
      `terms for each file (default: ${BASE_TERMS}, and one for each rule)`,
      wholeNumber(1),
    )
    .addOption(seedOption("the terms"))
    .addOption(jobsOption())
    .option("--timeout <seconds>", "time limit for each file", seconds, 120)
    .option("--out <dir>", "write each file's certificate into this folder")
    .option("--html <file>", "write the results as one self-contained page")
    .addOption(jsonOption())
    .action(async (paths: string[], options: Options, { parent }: Command) =>
      finish(await run(paths, options, parent!.version()!)),
    );
}

async function run(paths: readonly string[], options: Options, version: string): Promise<Exit> {
  const { seed, terms, out, html, json } = options;
  const found = paths.length > 0 ? findBenchmarks(paths) : findExamples();
  const outs = out === undefined ? [] : mirror(found, out, "jsonl");
  guard({ inputs: found, outputs: [html, ...outs] });
  // The page shows the very bytes that were audited, and stdin can be read only once.
  const contents: Uint8Array[] = [];
  const tasks = found.map((source, i): Task<Request, Result> => {
    const file = nameOf(source.file);
    const load = (): Request => {
      const content = loadBytes(source);
      if (html !== undefined) contents[i] = content;
      return { file, content, seed, terms, keepCertificates: out !== undefined };
    };
    return { file, load, failed: (error) => failed(file, error) };
  });
  const show = (value: object, lines: readonly string[]): void =>
    json ? printJson(value) : printLines(lines);
  const stems = distinctStems(found);
  const entries: Entry[] = [];
  for await (const result of inPool(WORKER, tasks, options)) {
    const { audit, certificates, sample, warnings, location } = result;
    const i = entries.length;
    entries.push({ audit, stem: stems[i]!, content: contents[i], sample, warnings });
    warnings.forEach(warn);
    certificates.forEach((text, k) => save(part(outs[i]!, k + 1), text));
    show(audit, [...describeFile(audit), ...(location ? excerpt(location) : [])]);
  }
  const summary = summarise(entries.map(({ audit }) => audit));
  show({ summary }, ["", ...describeSummary(summary)]);
  if (html !== undefined) {
    const { auditReport } = await import("../../report/audit/report.js");
    save(html, auditReport(entries, { version, seed, terms }));
  }
  return exitCode(summary);
}

/** A long audit has several certificates: NAME.jsonl, NAME.part2.jsonl, and so on. */
function part(file: string, number: number): string {
  return number === 1 ? file : file.replace(/jsonl$/, `part${number}.jsonl`);
}

function exitCode({ rejected, mismatches, unreadable, unfinished, skipped, files }: Summary): Exit {
  if (rejected + mismatches > 0) return Exit.wrong;
  if (unreadable > 0) return Exit.unreadable;
  return unfinished > 0 || skipped === files ? Exit.unsupported : Exit.done;
}
