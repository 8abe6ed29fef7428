import { excerpt } from "../report/excerpt.js";
import {
  InputError,
  isStackOverflow,
  messageOf,
  UnsupportedError,
  UsageError,
} from "../support/errors.js";
import { Exit } from "./exit.js";
import { NoReader, printJson, tell } from "./output.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way of a folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  ELOOP: "its symbolic links go round in a circle",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EFBIG: "the file would be larger than the system allows",
};

/** Runs a file operation, and words its failure for a user. */
export function onFile<T>(action: "read" | "write", file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new InputError(`cannot ${action} it: ${CAUSES[code] ?? messageOf(error)}`, { file });
  }
}

export interface Failure {
  readonly code: Exit;
  readonly message: string;
  readonly details: readonly string[];
}

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError)
    return { code: Exit.unreadable, message: error.message, details: excerpt(error.location) };
  const [message = "", ...details] = messageOf(error).split("\n");
  if (error instanceof UnsupportedError) return { code: Exit.unsupported, message, details };
  if (error instanceof UsageError) return { code: Exit.usage, message, details };
  if (isStackOverflow(error)) {
    return {
      code: Exit.unsupported,
      message: "a term is nested too deeply; the limit is about a million levels",
      details,
    };
  }
  const { syscall, code = "" } = error as NodeJS.ErrnoException;
  if (syscall) {
    // Only stdout is written without `onFile`.
    const cause =
      syscall === "write" && CAUSES[code] && `cannot write the results: ${CAUSES[code]}`;
    return { code: Exit.unreadable, message: cause || message, details };
  }
  return {
    code: Exit.unsupported,
    message: `internal fault: ${message}`,
    details: ["Please report it, with the input."],
  };
}

/** Tells the user of a failure, and gives its exit code. */
export function report(error: unknown): Exit {
  if (error instanceof NoReader) return Exit.done;
  const { code, message, details } = failureOf(error);
  tell(`error: ${message}`, ...details);
  return code;
}

/** The work on one file of many. If it fails, that is told, and the others go on. */
export function attempt(file: string, json: boolean | undefined, work: () => Exit): Exit {
  try {
    return work();
  } catch (error) {
    if (json) printJson({ file, error: failureOf(error).message });
    return report(error);
  }
}
