import test from "ava";
import { check, Checker } from "../../src/checker/index.js";
import { certificate, edit, encodings, stream, text, wellBehaved } from "./builder.js";
import { range } from "./hostile.js";
import { growing } from "./valid.js";

const small = edit(certificate([], wellBehaved), {
  "system.functions": [],
  origin: { command: "é€😀" },
});

function inPieces(pieces) {
  const checker = new Checker();
  for (const piece of pieces) checker.write(piece);
  return checker.end();
}

const cutAt = (bytes, cuts) => [0, ...cuts].map((from, i) => bytes.subarray(from, cuts[i]));

/** Every cut in two, each after every cutting of the first three bytes, and byte by byte. */
function cuttings(bytes) {
  const starts = [[], [0], [1], [0, 1, 1], [2], [1, 2], [3], [1, 3], [2, 3], [1, 2, 3]];
  const places = range(bytes.length + 1, (at) => at);
  const cuts = starts.flatMap((start) => places.map((at) => [...start, at].sort((a, b) => a - b)));
  return [...cuts, places].map((cutting) => cutAt(bytes, cutting));
}

test("however the bytes are cut, the verdict is that of the whole, in every encoding", (t) => {
  const table = [
    [text(small), "CERTIFIED"],
    [`\n${text(stream(small))}`, "CERTIFIED"],
    [text(stream(small).slice(0, -1)), "REJECTED"],
  ];
  for (const [form, status] of table) {
    for (const bytes of encodings(form)) {
      const whole = check(bytes);
      t.is(whole.status, status);
      for (const pieces of cuttings(bytes)) t.deepEqual(inPieces(pieces), whole);
    }
  }
});

test("a file of one byte is read to its end", (t) => {
  const table = {
    0x7b: "json",
    0x31: "schema",
    0x00: "encoding",
    0xef: "encoding",
    0xff: "encoding",
  };
  for (const [byte, condition] of Object.entries(table)) {
    for (const pieces of cuttings(Uint8Array.of(Number(byte)))) {
      t.is(inPieces(pieces).failure.condition, condition);
    }
  }
});

test("the caller may reuse its buffer after a write", (t) => {
  function* throughOneBuffer(bytes) {
    const buffer = new Uint8Array(1);
    for (const byte of bytes) yield buffer.fill(byte);
  }
  for (const bytes of encodings(text(small))) {
    t.is(inPieces(throughOneBuffer(bytes)).status, "CERTIFIED");
  }
});

test("text may follow a single byte", (t) => {
  t.is(inPieces([Buffer.from("{"), text(small).slice(1)]).status, "CERTIFIED");
});

test("a solver's output may come byte by byte, with white space around its NO", (t) => {
  for (const bytes of encodings(` NO\t\r\n${text(stream(growing))}`)) {
    t.is(inPieces([...bytes].map((byte) => Uint8Array.of(byte))).status, "CERTIFIED");
  }
});
