#!/usr/bin/env node
// Runs a command in a worker with a deep stack. This thread stays free to clean up after signals.
import { rmSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { WORKER_LIMITS } from "../support/limits.js";
import { Exit } from "./exit.js";

function supervise(argv: string[]): void {
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    argv,
    resourceLimits: WORKER_LIMITS,
  });
  const unfinished: string[] = [];
  const cleanUp = (): void => unfinished.forEach((file) => rmSync(file, { force: true }));
  worker.on("message", (file: string) => unfinished.push(file));
  worker.on("error", (error: NodeJS.ErrnoException) => {
    const outOfMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
    const limit = `this needs more than ${WORKER_LIMITS.maxOldGenerationSizeMb} MB of memory; try a smaller term or fewer steps`;
    console.error(`error: ${outOfMemory ? limit : error.message}`);
    process.exitCode = Exit.unsupported;
  });
  worker.on("exit", (code) => {
    cleanUp();
    process.exitCode ??= code;
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      cleanUp();
      process.kill(process.pid, signal);
    });
  }
}

const argv = process.argv.slice(2);
if (argv[0] === "check" || (argv[0] === "help" && argv[1] === "check")) {
  const { main } = await import("../checker/index.js");
  process.exitCode = await main(argv[0] === "check" ? argv.slice(1) : ["--help"]);
} else supervise(argv);
