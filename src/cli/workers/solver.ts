// The worker of the solver: one search, and one reply.
import { parentPort, workerData } from "node:worker_threads";
import { witness } from "../../jobs/witness.js";
import { missSentence } from "../../report/witness.js";
import type { SemanticsName } from "../../rewrite/one-semantics.js";
import { plain } from "../../support/text.js";
import { readSystem } from "../../syntax/read.js";
import { Exit } from "../exit.js";
import { failureOf } from "../failure.js";
import { loadBytes, nameOf } from "../files/load.js";

export interface Request {
  readonly file: string;
  readonly semantics: SemanticsName;
  /** When to end the search, as `Date.now` counts. */
  readonly stopAt: number;
}

export interface Reply {
  readonly answer: "NO" | "MAYBE";
  /** The certificate, or the reason why there is none. */
  readonly proof: string;
  readonly errors: readonly string[];
  readonly code: Exit;
}

function reply({ file, semantics, stopAt }: Request): Reply {
  try {
    const system = readSystem(loadBytes(file), nameOf(file));
    const timeout = Math.max(Math.floor((stopAt - Date.now()) / 10), 1) / 100;
    const { evidence, miss } = witness(system, { semantics, timeout });
    const rest = { errors: system.warnings.map((text) => `warning: ${text}`), code: Exit.done };
    if (evidence) return { answer: "NO", proof: evidence.certificate, ...rest };
    return { answer: "MAYBE", proof: `${plain(missSentence(miss))}\n`, ...rest };
  } catch (error) {
    const { code, message, details } = failureOf(error);
    return { answer: "MAYBE", proof: "", errors: [`error: ${message}`, ...details], code };
  }
}

parentPort!.postMessage(reply(workerData as Request));
