import { InputError } from "../support/errors.js";
import { decode } from "./decode.js";
import type { Content } from "./read.js";
import { Source } from "./source.js";

const ANSWERS = ["YES", "NO", "MAYBE"] as const;
export type Answer = (typeof ANSWERS)[number];

/** A termination tool's answer: the first line of its output that is not blank. */
export function readAnswer(content: Content, file: string): Answer {
  const source = new Source(file, typeof content === "string" ? content : decode(content));
  const first = /\S.*/.exec(source.text);
  if (!first) throw new InputError("this is empty; expected YES, NO or MAYBE", { file });
  const answer = ANSWERS.find((word) => word === first[0].trimEnd());
  if (answer) return answer;
  throw source.error(first.index, "expected YES, NO or MAYBE alone on the first line");
}
