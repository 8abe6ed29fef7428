// Checks one file: on this thread if it is small and shallow, else on one with room to spare.
import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { check, refusal, type CheckOptions, type Verdict } from "./check.js";
import { decode, readLines } from "./files.js";

/** Up to this many bytes, the work limit keeps a check well within the main thread's heap. */
const SMALL = 2 ** 20;

/** Unlike the main thread, a worker can run out of memory without ending the process. */
const ROOM = { stackSizeMb: 1024, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 48 };

type Job = { descriptor: number; options: CheckOptions };

/** Rejects only if the file cannot be opened. */
export async function checkFile(file: string, options: CheckOptions): Promise<Verdict> {
  const descriptor = file === "-" ? 0 : openSync(file, "r");
  try {
    // Only a regular file can be read a second time.
    const stats = fstatSync(descriptor);
    if (file !== "-" && stats.isFile() && stats.size <= SMALL) {
      const verdict = check(decode(readFileSync(file)), options);
      if (verdict.failure?.condition !== "stack-limit") return verdict;
    }
    return await inWorker({ descriptor, options });
  } catch (error) {
    return refusal(error);
  } finally {
    if (file !== "-") closeSync(descriptor);
  }
}

/** The worker loads this very file, be it a module or the bundle, and ends up below. */
function inWorker(checkerJob: Job): Promise<Verdict> {
  const settings = { workerData: { checkerJob }, resourceLimits: ROOM, execArgv: [] };
  return new Promise((resolve, reject) => {
    new Worker(new URL(import.meta.url), settings)
      .on("message", resolve)
      .on("error", reject)
      .on("exit", () => reject(new Error("the worker stopped without a verdict")));
  });
}

const job = (workerData as { checkerJob?: Job } | null)?.checkerJob;
if (job) parentPort?.postMessage(check(readLines(job.descriptor), job.options));
