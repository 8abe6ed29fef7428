import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { BASE_TERMS, type AuditPlan } from "../../jobs/audit/audit.js";
import type { Job } from "../job.js";
import { auditAll, type PoolOptions } from "../pool.js";
import { summarise, type Summary } from "../../jobs/audit/result.js";
import { describeFile, describeSummary } from "../../report/audit/text.js";
import type { Entry } from "../../report/audit/entry.js";
import { Exit } from "../exit.js";
import { excerpt } from "../failure.js";
import { examplesFolder, findBenchmarks, type Benchmark } from "../find.js";
import { loadBytes, nameOf } from "../load.js";
import { command, jsonOption, seconds, seedOption, wholeNumber, type Finish } from "../options.js";
import { print, printJson, progress, warn } from "../output.js";
import { assertWritable, save } from "../save.js";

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
    .option(
      "--jobs <n>",
      "files to audit at a time",
      wholeNumber(1),
      Math.min(availableParallelism(), 8),
    )
    .option("--timeout <seconds>", "time limit for each file", seconds, 120)
    .option("--out <dir>", "write each file's certificate into this folder")
    .option("--html <file>", "write the results as one self-contained page")
    .addOption(jsonOption())
    .action(async (paths: string[], options: Options, { parent }: Command) =>
      finish(await run(paths, options, parent!.version()!)),
    );
}

function examples(): Benchmark[] {
  const folder = examplesFolder();
  return findBenchmarks([folder]).filter(({ file }) => dirname(file) === folder);
}

async function run(paths: readonly string[], options: Options, version: string): Promise<Exit> {
  const { seed, terms, out, html, json } = options;
  const benchmarks = paths.length > 0 ? findBenchmarks(paths) : examples();
  if (html !== undefined) assertWritable(html);
  // The page shows the very bytes that were audited, and stdin can be read only once.
  const contents: Uint8Array[] = [];
  const tasks = benchmarks.map(({ file: path }, i) => {
    const file = nameOf(path);
    const load = (): Job => {
      const content = loadBytes(path);
      if (html !== undefined) contents[i] = content;
      return { file, content, seed, terms, keepCertificates: out !== undefined };
    };
    return { file, load };
  });
  const show = (value: object, lines: readonly string[]): void =>
    json ? printJson(value) : print(...lines);
  const entries: Entry[] = [];
  const showProgress = (): void =>
    progress(`[${entries.length}/${tasks.length}] ${tasks[entries.length]?.file ?? ""}`);
  showProgress();
  for await (const { audit, certificates, sample, warnings, location } of auditAll(
    tasks,
    options,
  )) {
    const { stem } = benchmarks[entries.length]!;
    entries.push({ audit, stem, content: contents[entries.length], sample, warnings });
    warnings.forEach(warn);
    certificates.forEach((text, i) =>
      save(join(out!, `${stem}${i > 0 ? `.part${i + 1}` : ""}.jsonl`), text),
    );
    show(audit, [...describeFile(audit), ...(location ? excerpt(location) : [])]);
    showProgress();
  }
  const summary = summarise(entries.map(({ audit }) => audit));
  show({ summary }, ["", ...describeSummary(summary)]);
  if (html !== undefined) {
    const { auditReport } = await import("../../report/index.js");
    save(html, auditReport(entries, { version, seed, terms }));
  }
  return exitCode(summary);
}

function exitCode({ rejected, mismatches, unreadable, unfinished, skipped, files }: Summary): Exit {
  if (rejected + mismatches > 0) return Exit.wrong;
  if (unreadable > 0) return Exit.unreadable;
  return unfinished > 0 || skipped === files ? Exit.unsupported : Exit.done;
}
