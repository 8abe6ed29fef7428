import test from "ava";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { FileLines } from "../../src/cli/files/lines.js";
import { Random } from "../../src/support/random.js";
import { scratch } from "../support.js";

const fileWith = (content) => join(scratch({ lines: content }), "lines");

test("lines on the disk are those of the text, wherever a block ends", (t) => {
  const random = new Random(1);
  for (let shift = 0; shift < 10; shift++) {
    const lines = Array.from({ length: 40 }, () =>
      "aλ⇒𝔸".repeat(random.pick([0, 1, 3000, shift === 0 ? 60_000 : 5000])),
    ).with(0, "x".repeat(shift));
    const read = new FileLines(fileWith(lines.join("\n")));
    t.true([...read].join("\n") === lines.join("\n") && read.length === lines.length);
    t.true(lines.every((_, i) => read.at(39 - i) === lines[39 - i]));
  }
});

test("a byte that is not UTF-8 is found in any block", (t) => {
  for (const at of [5, 2 ** 16 - 1, 2 ** 16, 2 ** 19 - 1]) {
    const bytes = Buffer.alloc(2 ** 19, "aa\n").fill(0xe2, at, at + 1);
    t.false(new FileLines(fileWith(bytes)).isUtf8);
  }
});

test("a file that changes between two readings is refused", (t) => {
  const file = fileWith("a\nb");
  const lines = new FileLines(file);
  appendFileSync(file, "c");
  t.throws(() => lines.at(0), { message: /changed while it was read/ });
});
