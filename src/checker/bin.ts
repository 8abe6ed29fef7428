#!/usr/bin/env node
import { isMainThread } from "node:worker_threads";
import { main } from "./cli.js";

// In the bundle, this is also the file that a worker loads.
if (isMainThread) process.exitCode = await main(process.argv.slice(2));
