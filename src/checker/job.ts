// Checks one file: on this thread if it is small and shallow, else on one with room to spare.
import { closeSync, fstatSync, openSync } from "node:fs";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { check, refusal, type CheckOptions, type Verdict } from "./check.js";
import { readLines } from "./files.js";
import { Rejection } from "./kernel/rejection.js";

/** Up to this many bytes, the work limit keeps a check well within the main thread's heap. */
const SMALL = 2 ** 20;

/** Unlike the main thread, a worker can run out of memory without ending the process. */
const resourceLimits = {
  stackSizeMb: 1024,
  maxOldGenerationSizeMb: 4096,
  maxYoungGenerationSizeMb: 96,
};

interface Job {
  descriptor: number;
  options: CheckOptions;
}

export async function checkFile(
  file: string,
  options: CheckOptions,
  deep = false,
): Promise<Verdict> {
  let descriptor;
  try {
    descriptor = file === "-" ? 0 : openSync(file, "r");
  } catch (error) {
    return refusal(new Rejection("unreadable", { cause: (error as Error).message }));
  }
  try {
    // Only a regular file can be read a second time.
    const stats = fstatSync(descriptor);
    const small = file !== "-" && stats.isFile() && stats.size <= SMALL;
    if (deep || !small) return await inWorker({ descriptor, options });
    const verdict = run({ descriptor, options });
    return verdict.failure?.condition === "stack-limit" ? checkFile(file, options, true) : verdict;
  } catch (error) {
    return refusal(error);
  } finally {
    if (file !== "-") closeSync(descriptor);
  }
}

function run({ descriptor, options }: Job): Verdict {
  return check(readLines(descriptor), options);
}

/** The worker loads this very file, be it a module or the bundle, and ends up below. */
function inWorker(checkerJob: Job): Promise<Verdict> {
  const settings = { workerData: { checkerJob }, resourceLimits, execArgv: [] };
  return new Promise((resolve, reject) => {
    new Worker(new URL(import.meta.url), settings)
      .on("message", resolve)
      .on("error", reject)
      .on("exit", () => reject(new Error("the worker stopped without a verdict")));
  });
}

const job = (workerData as { checkerJob?: Job } | null)?.checkerJob;
if (job) parentPort?.postMessage(run(job));
