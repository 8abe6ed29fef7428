// Times whole processes.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const PEAK = ["--import", new URL("peak-memory.js", import.meta.url).href];
const GIVE_UP_SECONDS = 120;

/** `cpu` counts the processor time of all threads, which a busy machine distorts less than the clock. */
export const settings = { cpu: false };

const folder = mkdtempSync(join(tmpdir(), "hrscert-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** The path of a scratch file, with the content if one is given. */
export function scratch(name, content) {
  const path = join(folder, name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** Arguments for Node, and the exit code that they must give. */
const watched = (args) => ({ args: [...PEAK, ...args], exitCode: 0 });
export const node = (args) => (settings.cpu ? watched(args) : { args, exitCode: 0 });
export const hrscert = (...args) => watched(["dist/cli/main.js", ...args]);
export const checker = (...args) => watched(["dist/hrscert-check.mjs", ...args]);

function once({ args, exitCode }) {
  const start = performance.now();
  const { status, output, error } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: GIVE_UP_SECONDS * 1000,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === exitCode) {
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3] || "{}");
    const busy = (userCPUTime + systemCPUTime) / 1e6;
    return { seconds: settings.cpu ? busy : seconds, stdout: output[1], megabytes: maxRSS / 1024 };
  }
  const cause = error?.message ?? `exit code ${status}\n${output[2] || output[1].slice(0, 1000)}`;
  throw new Error(`${args.join(" ")}: ${cause}`);
}

/**
 * The least time and the highest peak of each command. They take turns, so that a slow spell of the
 * machine falls on both sides of a ratio.
 */
export function measure(runs, ...commands) {
  const rounds = Array.from({ length: runs }, () => commands.map(once));
  return commands.map((_, i) => ({
    stdout: rounds[0][i].stdout,
    seconds: Math.min(...rounds.map((round) => round[i].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[i].megabytes)),
  }));
}
