// Follows the records of one certificate as they arrive, and keeps track of the place:
//   certificate = header system claim+ end
//   claim       = (derivation | loop) step+ target | any other claim, whole
// Definitions may stand anywhere between header and end.
import type * as Json from "../generated/types.js";
import type { AriSystem } from "./ari.js";
import { sameSystem } from "./benchmark.js";
import type { Decoder } from "./decode.js";
import { kernel, reject, same } from "./kernel/index.js";
import type { Place } from "./records.js";
import { Theory } from "./theory.js";

const VERSION_1 = ["well-behaved", "transformation", "derivation", "loop"];

/** What a rejection reports. `steps` counts those verified, in all claims. */
export type State = { readonly decoder: Decoder; readonly place: Place; steps: number };

/** Each `yield` waits for a record. */
type Reading<T> = Generator<void, T, Json.StreamRecord>;
type Opening = Json.DerivationRecord | Json.LoopRecord;
type Record = Exclude<Json.StreamRecord, Json.DefinitionsRecord>;

/** Returns at the end record, with all claims proved. */
export function* certificate(state: State, given: AriSystem | undefined): Reading<Theory> {
  const { decoder, place } = state;
  const { version } = (yield) as Json.HeaderRecord;
  // Definitions that come before the signature have to wait for it.
  const early = [];
  let record;
  while ("terms" in (record = yield)) early.push(record);
  if (!("system" in record)) unexpected("system", record);
  decoder.declare(record.system);
  for (const definitions of early.splice(0)) decoder.define(definitions);
  const theory = new Theory(decoder, record.system.rules.map(decoder.rule));
  if (given) sameSystem(given, decoder, theory.originals);

  while (!("claims" in (record = yield* next(decoder)))) {
    place.claim = theory.proved.length + 1;
    if (!("kind" in record)) unexpected("a claim", record);
    const { kind } = record;
    if (kind === "header" || kind === "system" || kind === "target") unexpected("a claim", record);
    if (version === 1 && !VERSION_1.includes(kind)) reject("claim-version", { claim: kind });
    const earlier = state.steps;
    if (kind === "derivation" || kind === "loop") yield* derivation(state, theory, record);
    else theory.prove(record, (steps, decode) => each(state, earlier, steps, decode));
    if ("step" in record) state.steps++;
    else if ("source" in record) theory.proved.at(-1)!.steps = state.steps - earlier;
    place.claim = undefined;
  }
  same("claim-count", theory.proved.length, record.claims);
  return record.claims > 0 ? theory : reject("no-claims");
}

function* derivation(state: State, theory: Theory, opening: Opening): Reading<void> {
  const { decoder, steps: earlier } = state;
  const [system, source] = [theory.inForce(), decoder.term(opening.source)];
  const proof = kernel.derivation(system, source, decoder.loop(opening));
  let record;
  while (!("kind" in (record = yield* next(decoder)))) {
    for (const step of each(state, earlier, [record], decoder.step)) proof.step(step);
  }
  if (record.kind !== "target") unexpected("a step or target", record);
  const target = decoder.term(record.target);
  proof.conclude(target);
  theory.proved.push({ kind: opening.kind, basis: system.basis, source, target });
}

/** Decodes each step only when it is to be verified, so that a rejection has its place. */
function* each<J, S>(state: State, earlier: number, steps: J[], decode: (j: J) => S): Iterable<S> {
  for (const step of steps) {
    state.place.step = state.steps - earlier + 1;
    state.place.rule = (step as { rule?: number }).rule;
    yield decode(step);
    state.place.step = state.place.rule = undefined;
    state.steps++;
  }
}

/** The next record, after any definitions. */
function* next(decoder: Decoder): Reading<Record> {
  let record;
  while ("terms" in (record = yield)) decoder.define(record);
  return record;
}

function unexpected(expected: string, record: Record): never {
  reject("record-order", { expected, found: "kind" in record ? record.kind : "step" });
}
