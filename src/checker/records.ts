// Both forms of a certificate as one sequence of records, from the header to the end.
import type { Certificate, StreamRecord } from "../generated/types.js";
import { isCertificate, isStep, isTaggedRecord } from "../generated/validate.js";
import { parse, validate } from "./json.js";
import { LIMITS, reject, Rejection } from "./kernel/index.js";

/** The latest version of the format. */
const LATEST = 2;

/** How far checking has got. Everything counts from 1. */
export type Place = { line?: number; claim?: number; step?: number; rule?: number };

type Accept = (record: StreamRecord) => void;

const NO = /^[ \t\r\n]*NO[ \t\r\n]*$/;

const isBlank = (line: string): boolean => /^[ \t\r\n]*$/.test(line);

const field = (value: unknown, key: string): unknown => (value as Record<string, unknown>)?.[key];

/** Each `yield` waits for a line, or for null, which is the end of the text. */
export type Reader<T> = Generator<void, T, string | null>;

/**
 * A solver's line NO may come first, and whether it did is returned. The next line tells the form:
 * a header, a document, or the start of one.
 */
export function* records(accept: Accept, place: Place): Reader<boolean> {
  let line = (yield)!.replace(/^\uFEFF/, "") as string | null;
  let number = 1;
  let saysNo = false;
  for (; line !== null; line = yield, number++) {
    if (!saysNo && NO.test(line)) saysNo = true;
    else if (!isBlank(line)) break;
  }
  const first = parseAlone(line ?? "");
  if (field(first, "kind") === "header") {
    accept(validate(isTaggedRecord, first));
    while ((line = yield) !== null) {
      number++;
      if (isBlank(line)) continue;
      place.line = number;
      const value = parse(line);
      const isTagged = field(value, "kind") !== undefined;
      accept(isTagged ? validate(isTaggedRecord, value) : validate(isStep, value));
    }
    return saysNo;
  }
  const text = [];
  for (let size = 0; line !== null; line = yield) {
    text.push(line);
    if (text.length > 1 && first !== undefined && !isBlank(line)) reject("trailing-text");
    if ((size += line.length + 1) > LIMITS.characters + 2) reject("size-limit");
  }
  flatten(validate(isCertificate, first ?? known(parse(text.splice(0).join("\n")))), accept);
  return saysNo;
}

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
  return Number.isInteger(version) && version > LATEST ? reject("version", { version }) : value;
}

function flatten(document: Certificate, accept: Accept): void {
  const { format, version, definitions = [], system, claims } = document;
  accept({ kind: "header", format, version });
  accept({ kind: "definitions", first: 0, terms: definitions });
  accept({ kind: "system", system });
  for (const claim of claims) {
    accept(claim);
    if (claim.kind !== "derivation" && claim.kind !== "loop") continue;
    for (const step of claim.steps) accept(step);
    accept({ kind: "target", target: claim.target });
  }
  accept({ kind: "end", claims: claims.length });
}
