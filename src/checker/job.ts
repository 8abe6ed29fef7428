// Checks one file: on this thread if it is small and shallow, else on one with room to spare.
import { createReadStream, readFileSync, statSync } from "node:fs";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { check, Checker, type CheckOptions, type Verdict } from "./check.js";
import { refusal } from "./verdict.js";

/** Up to this many bytes, the work limit keeps a check well within the main thread's heap. */
const SMALL = 2 ** 20;

/** Unlike the main thread, a worker can run out of memory without ending the process. */
const ROOM = { stackSizeMb: 1024, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 48 };

/** Rejects only if the file cannot be read. */
export async function checkFile(file: string, options: CheckOptions): Promise<Verdict> {
  // Only a regular file can be read a second time.
  const stats = file === "-" ? undefined : statSync(file);
  if (stats?.isFile() && stats.size <= SMALL) {
    const verdict = check(readFileSync(file), options);
    if (verdict.failure?.condition !== "stack-limit") return verdict;
  }
  const input = file === "-" ? process.stdin : createReadStream(file);
  // The worker loads this very file, be it a module or the bundle, and ends up below.
  const settings = { workerData: { checkOptions: options }, resourceLimits: ROOM, execArgv: [] };
  const worker = new Worker(new URL(import.meta.url), { ...settings, stdin: true });
  return new Promise<Verdict>((resolve, reject) => {
    input.on("error", reject).pipe(worker.stdin!);
    worker.on("message", resolve).on("error", (error) => resolve(refusal(error)));
    worker.on("exit", () => resolve(refusal(new Error("the worker stopped without a verdict"))));
  }).finally(() => {
    input.destroy();
    void worker.terminate();
  });
}

async function work(options: CheckOptions): Promise<void> {
  const checker = new Checker(options);
  for await (const chunk of process.stdin) if (!checker.write(chunk as Uint8Array)) break;
  parentPort!.postMessage(checker.end());
}

const options = (workerData as { checkOptions?: CheckOptions } | null)?.checkOptions;
if (options) void work(options);
