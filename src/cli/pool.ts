import { WORKER_LIMITS } from "../support/limits.js";
import { count } from "../support/text.js";
import { failed, type Job, type JobResult } from "./job.js";

export interface PoolOptions {
  readonly jobs: number;
  /** For each file, in seconds. */
  readonly timeout: number;
}

/** A file, and how to get its job. Reading waits until a worker is free. */
export interface Task {
  readonly file: string;
  load(): Job;
}

/** Audits files in worker threads. The results come in the order of the tasks, whatever `jobs` is. */
export async function* auditAll(
  tasks: readonly Task[],
  { jobs, timeout }: PoolOptions,
): AsyncGenerator<JobResult> {
  const { Tinypool } = await import("tinypool");
  const threads = Math.min(jobs, tasks.length);
  const filename = new URL("job.js", import.meta.url).href;
  const pool = new Tinypool({
    filename,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: WORKER_LIMITS,
  });

  const attempt = async (task: Task): Promise<JobResult> => {
    const signal = AbortSignal.timeout(Math.ceil(timeout * 1000));
    try {
      return (await pool.run(task.load(), { signal })) as JobResult;
    } catch (error) {
      return failed(
        task.file,
        signal.aborted
          ? `it took over ${count(timeout, "second")}; --timeout sets that limit`
          : error,
      );
    }
  };

  // A task starts only when a lane is free, so its clock never runs while it waits.
  const settle: ((result: JobResult) => void)[] = [];
  const results = tasks.map(() => new Promise<JobResult>((resolve) => settle.push(resolve)));
  let next = 0;
  const lane = async (): Promise<void> => {
    for (let i = next++; i < tasks.length; i = next++) settle[i]!(await attempt(tasks[i]!));
  };
  for (let k = 0; k < threads; k++) void lane();
  try {
    for (let result = results.shift(); result; result = results.shift()) yield await result;
  } finally {
    next = tasks.length;
    await pool.destroy();
  }
}
