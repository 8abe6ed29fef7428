import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { BASE_TERMS, type AuditPlan } from "../../audit/audit.js";
import { auditAll, type PoolOptions } from "../../audit/pool.js";
import { summarise, type FileAudit, type Summary } from "../../audit/result.js";
import { describeFile, describeSummary } from "../../audit/text.js";
import { Exit } from "../exit.js";
import { examplesFolder, findBenchmarks, type Benchmark } from "../find.js";
import { loadBytes, nameOf } from "../load.js";
import { command, jsonOption, seconds, seedOption, wholeNumber, type Finish } from "../options.js";
import { print, printJson, progress, warn } from "../output.js";
import { save } from "../save.js";

interface Options extends AuditPlan, PoolOptions {
  out?: string;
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
    .addOption(jsonOption())
    .action(async (paths: string[], options: Options) => finish(await run(paths, options)));
}

function examples(): Benchmark[] {
  const folder = examplesFolder();
  return findBenchmarks([folder]).filter(({ file }) => dirname(file) === folder);
}

async function run(paths: readonly string[], options: Options): Promise<Exit> {
  const { seed, terms, out, json } = options;
  const benchmarks = paths.length > 0 ? findBenchmarks(paths) : examples();
  const tasks = benchmarks.map(({ file: path }) => {
    const file = nameOf(path);
    return {
      file,
      load: () => ({
        file,
        content: loadBytes(path),
        seed,
        terms,
        keepCertificates: out !== undefined,
      }),
    };
  });
  const audits: FileAudit[] = [];
  const showProgress = (): void =>
    progress(`[${audits.length}/${tasks.length}] ${tasks[audits.length]?.file ?? ""}`);
  showProgress();
  for await (const { audit, certificates, warnings } of auditAll(tasks, options)) {
    const { stem } = benchmarks[audits.length]!;
    audits.push(audit);
    warnings.forEach(warn);
    certificates.forEach((text, i) =>
      save(join(out!, `${stem}${i > 0 ? `.part${i + 1}` : ""}.jsonl`), text),
    );
    if (json) printJson(audit);
    else print(...describeFile(audit));
    showProgress();
  }
  const summary = summarise(audits);
  if (json) printJson({ summary });
  else print("", ...describeSummary(summary));
  return exitCode(summary);
}

function exitCode({ rejected, mismatches, unreadable, unfinished, skipped, files }: Summary): Exit {
  if (rejected + mismatches > 0) return Exit.wrong;
  if (unreadable > 0) return Exit.unreadable;
  return unfinished > 0 || skipped === files ? Exit.unsupported : Exit.done;
}
