// Both forms of a certificate as one sequence of records, from the header to the end.
import type { Certificate, StreamRecord } from "../generated/types.js";
import { isCertificate, isStep, isTaggedRecord } from "../generated/validate.js";
import { MAX_SIZE, parse, validate } from "./json.js";
import { reject, Rejection } from "./kernel/rejection.js";

const LATEST_VERSION = 2;

/** How far checking has got. Everything counts from 1. */
export type Place = { line?: number; claim?: number; step?: number; rule?: number };

const isBlank = (line: string): boolean => /^[ \t\r\n]*$/.test(line);

const field = (value: unknown, key: string): unknown => (value as Record<string, unknown>)?.[key];

/** The first line tells the form: a header, a whole document, or the start of one. */
export class Records {
  private form: "unknown" | "stream" | "document" = "unknown";
  /** The value on the first line, if it holds a whole one. */
  private first: unknown;
  /** A document has to wait for its last line. */
  private readonly text: string[] = [];
  private size = 0;

  constructor(
    private readonly accept: (record: StreamRecord) => void,
    private readonly place: Place,
  ) {}

  line(line: string, number: number): void {
    if (this.form !== "document" && isBlank(line)) return;
    if (this.form === "unknown") {
      this.first = parseAlone(line);
      this.form = field(this.first, "kind") === "header" ? "stream" : "document";
      if (this.form === "stream") return this.accept(validate(isTaggedRecord, this.first));
    }
    if (this.form === "stream") {
      this.place.line = number;
      const value = parse(line);
      const isTagged = field(value, "kind") !== undefined;
      return this.accept(isTagged ? validate(isTaggedRecord, value) : validate(isStep, value));
    }
    this.text.push(line);
    if ((this.size += line.length + 1) > MAX_SIZE + 2) reject("size-limit");
  }

  end(): void {
    if (this.form === "stream") return;
    const { first, text } = this;
    if (first !== undefined && !text.slice(1).every(isBlank)) reject("trailing-text");
    const document = validate(isCertificate, first ?? known(parse(text.splice(0).join("\n"))));
    for (const record of flatten(document)) this.accept(record);
  }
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
  return Number.isInteger(version) && version > LATEST_VERSION
    ? reject("version", { version })
    : value;
}

function* flatten(document: Certificate): Generator<StreamRecord> {
  const { format, version, definitions = [], system, claims } = document;
  yield { kind: "header", format, version };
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
