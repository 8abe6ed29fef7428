#!/usr/bin/env node
import { supervise } from "./supervisor.js";

const argv = process.argv.slice(2);
if (argv[0] === "check" || (argv[0] === "help" && argv[1] === "check")) {
  const { main } = await import("../checker/index.js");
  const { translator } = await import("./translator.js");
  process.exitCode = await main(argv[0] === "check" ? argv.slice(1) : ["--help"], translator);
} else supervise(new URL("worker.js", import.meta.url), argv);
