// Both forms of a certificate as one sequence of records, from after the header to the end.
import type { Certificate, StreamRecord } from "../generated/types.js";
import { isCertificate, isStep, isTaggedRecord } from "../generated/validate.js";
import { MAX_SIZE, parse, validate } from "./json.js";
import { reject, Rejection } from "./kernel/rejection.js";

/** How far checking has got. Everything counts from 1. */
export type Place = { line?: number; claim?: number; step?: number; rule?: number };

const isBlank = (line: string): boolean => /^[ \t\r\n]*$/.test(line);

const field = (value: unknown, key: string): unknown => (value as Record<string, unknown>)?.[key];

/** The first line tells the form: a header, a whole document, or the start of one. */
export function* records(lines: Iterable<string>, place: Place): Generator<StreamRecord, void> {
  let form: "unknown" | "stream" | "document" = "unknown";
  let first: unknown;
  const text: string[] = [];
  let size = 0;
  let number = 0;
  for (let line of lines) {
    if (++number === 1) line = line.replace(/^\uFEFF/, "");
    if (form !== "document" && isBlank(line)) continue;
    if (form === "stream") {
      place.line = number;
      const value = parse(line);
      yield field(value, "kind") === undefined
        ? validate(isStep, value)
        : validate(isTaggedRecord, value);
    } else if (form === "unknown" && field((first = parseAlone(line)), "kind") === "header") {
      validate(isTaggedRecord, first);
      form = "stream";
    } else {
      form = "document";
      text.push(line);
      if ((size += line.length + 1) > MAX_SIZE + 2) reject("size-limit");
    }
  }
  if (form === "stream") return;
  if (first !== undefined && !text.slice(1).every(isBlank)) reject("trailing-text");
  yield* flatten(validate(isCertificate, first ?? known(parse(text.splice(0).join("\n")))));
}

/** The value on a line, if it holds a whole one. */
function parseAlone(line: string): unknown {
  try {
    return known(parse(line));
  } catch (error) {
    if (error instanceof Rejection && error.condition === "json") return undefined;
    throw error;
  }
}

/** Nothing else can be said about a later version, so this comes before the schema. */
function known(value: unknown): unknown {
  const version = field(value, "version") as number;
  return Number.isInteger(version) && version > 1 ? reject("version", { version }) : value;
}

function* flatten({ definitions = [], system, claims }: Certificate): Generator<StreamRecord> {
  yield { kind: "definitions", first: 0, terms: definitions };
  yield { kind: "system", system };
  for (const claim of claims) {
    yield claim;
    if (claim.kind !== "derivation" && claim.kind !== "loop") continue;
    yield* claim.steps;
    yield { kind: "target", target: claim.target };
  }
  yield { kind: "end", claims: claims.length };
}
