// Checks one file: on this thread if it is small and shallow, else on one with room to spare.
import { readSync } from "node:fs";
import { open, readFile } from "node:fs/promises";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { check, Checker, type CheckOptions, type Verdict } from "./check.js";
import { refusal } from "./verdict.js";

/** Up to this many bytes, the work limit keeps a check well within the main thread's heap. */
const SMALL = 2 ** 20;

/** Unlike the main thread, a worker can run out of memory without ending the process. */
const ROOM = { stackSizeMb: 1024, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 24 };

/** The number of files begun, and of the bytes that a worker has checked of the last. */
const progress = new Float64Array(new SharedArrayBuffer(16));

type Job = { descriptor: number; options: CheckOptions; progress: Float64Array };

/** On a terminal, shows each second how far the checks are, and erases that in the end. */
export async function withProgress(checks: Promise<void>): Promise<void> {
  let shown = "";
  const show = (text: string): unknown => process.stderr.write(`\r${(shown = text)}\x1b[K`);
  const line = (): string => `File ${progress[0]}: ${Math.round(progress[1]! / 1e6)} MB checked`;
  const timer = setInterval(() => process.stderr.isTTY && show(line()), 1000);
  await checks.finally(() => clearInterval(timer)).finally(() => shown && show(""));
}

/** Rejects only if the file cannot be read. */
export async function checkFile(file: string, options: CheckOptions): Promise<Verdict> {
  progress.set([progress[0]! + 1, 0]);
  if (file === "-") return inWorker({ descriptor: 0, options, progress });
  const handle = await open(file);
  try {
    // Only a regular file can be read a second time.
    const stats = await handle.stat();
    const verdict = stats.isFile() && stats.size <= SMALL && check(await readFile(file), options);
    if (verdict && verdict.failure?.condition !== "stack-limit") return verdict;
    return await inWorker({ descriptor: handle.fd, options, progress });
  } finally {
    await handle.close();
  }
}

/** The worker loads this very file, be it a module or the bundle, and ends up below. */
function inWorker(checkerJob: Job): Promise<Verdict> {
  const settings = { workerData: { checkerJob }, resourceLimits: ROOM, execArgv: [] };
  return new Promise((resolve, reject) => {
    new Worker(new URL(import.meta.url), settings)
      .on("message", resolve)
      .on("error", (error) => ("syscall" in error ? reject(error) : resolve(refusal(error))))
      .on("exit", () => resolve(refusal(new Error("the worker stopped without a verdict"))));
  });
}

function work({ descriptor, options, progress }: Job): Verdict {
  const checker = new Checker(options);
  const buffer = new Uint8Array(2 ** 16);
  for (;;) {
    try {
      const size = readSync(descriptor, buffer);
      if (size === 0 || !checker.write(buffer.subarray(0, size))) return checker.end();
      progress[1]! += size;
    } catch (error) {
      // Windows reports the end of a pipe as an error; a non-blocking one may be empty for now.
      if ((error as NodeJS.ErrnoException).code === "EOF") return checker.end();
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

const job = (workerData as { checkerJob?: Job } | null)?.checkerJob;
if (job) parentPort?.postMessage(work(job));
