import type { Command } from "commander";
import { BASE_TERMS, type AuditPlan } from "../../jobs/audit/audit.js";
import { summarise, type Summary } from "../../jobs/audit/result.js";
import type { Entry } from "../../report/audit/entry.js";
import { describeSummary } from "../../report/audit/text.js";
import type { NotationName } from "../../report/printer.js";
import { Exit } from "../exit.js";
import { excerpt } from "../../report/excerpt.js";
import { findBenchmarks, findExamples, type Found } from "../files/find.js";
import { guard } from "../files/guard.js";
import { loadBytes, nameOf } from "../files/load.js";
import { destinations, distinctStems, mirror } from "../files/names.js";
import { save } from "../files/save.js";
import {
  command,
  jsonOption,
  notationOption,
  seconds,
  seedOption,
  wholeNumber,
  type Finish,
} from "../options.js";
import { printJson, printLines, warn } from "../output.js";
import { inPool, jobsOption, type PoolOptions, type Task } from "../pool.js";
import { failed, type Request, type Result } from "../workers/audit.js";

const WORKER = new URL("../workers/audit.js", import.meta.url);

interface Options extends AuditPlan, PoolOptions {
  cert?: string;
  out?: string;
  notation?: NotationName;
  html?: string;
  json?: boolean;
}

export function auditCommand(finish: Finish): Command {
  return command(
    "audit",
    "certify whether the two semantics AGREE or DIFFER, and test Theorem 15",
    "TPDB-ARI/ --cert verdicts --html report.html",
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
    .option("--cert <dir>", "write the certificate of each verdict into this folder")
    .option("--out <dir>", "write the certificate of each file's steps into this folder")
    .option("--complete", "also certify that the terms have no other steps")
    .option("--html <file>", "write the results as one self-contained page")
    .addOption(notationOption())
    .addOption(jsonOption())
    .action(async (paths: string[], options: Options, { parent }: Command) =>
      finish(await run(paths, options, parent!.version()!)),
    );
}

async function run(paths: readonly string[], options: Options, version: string): Promise<Exit> {
  const { seed, terms, complete, cert, out, html, notation, json } = options;
  const found = paths.length > 0 ? findBenchmarks(paths) : findExamples();
  const certs = verdictFiles(found, cert);
  const outs = out === undefined ? [] : mirror(found, out, "jsonl");
  guard({ inputs: found, outputs: [html, ...certs, ...outs] });
  // The page shows the very bytes that were audited, and stdin can be read only once.
  const contents: (Uint8Array | undefined)[] = [];
  const task = (i: number, unfinished?: string): Task<Request, Result> => {
    const file = nameOf(found[i]!.file);
    const request = {
      file,
      seed,
      terms,
      complete,
      notation,
      unfinished,
      keepCertificates: out !== undefined,
    };
    const load = (): Request => ({ ...request, content: (contents[i] ??= loadBytes(found[i]!)) });
    return { file, load, failed: (error) => failed(file, error) };
  };
  const show = (value: object, lines: readonly string[]): void =>
    json ? printJson(value) : printLines(lines);
  const stems = distinctStems(found);
  const entries: Entry[] = [];
  const tasks = found.map((_, i) => task(i));
  for await (let result of inPool(WORKER, tasks, options)) {
    const i = entries.length;
    // A verdict takes far less time than the terms, and should not be lost with them.
    if (result.audit.status === "unfinished" && contents[i])
      for await (const again of inPool(WORKER, [task(i, result.audit.error)], options))
        result = again;
    const { audit, lines, certificate, certificates, sample, warnings, location } = result;
    if (html === undefined) contents[i] = undefined;
    entries.push({ audit, stem: stems[i]!, content: contents[i], sample, warnings });
    warnings.forEach(warn);
    if (cert !== undefined && certificate !== undefined) save(certs[i]!, certificate);
    certificates.forEach((text, k) => save(part(outs[i]!, k + 1), text));
    show(audit, [...lines, ...(location ? excerpt(location) : [])]);
  }
  const summary = summarise(entries.map(({ audit }) => audit));
  show({ summary }, ["", ...describeSummary(summary, options)]);
  if (html !== undefined) {
    const { auditReport } = await import("../../report/audit/report.js");
    save(html, auditReport(entries, { version, seed, terms, complete }));
  }
  return exitCode(summary);
}

/** `--cert` names a folder, unless it plainly names the file for one system's certificate. */
function verdictFiles(found: readonly Found[], cert: string | undefined): (string | undefined)[] {
  const mayBeFile = cert === undefined || /^-$|\.json$/i.test(cert);
  return mayBeFile ? destinations(found, cert, "json") : mirror(found, cert, "json");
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
