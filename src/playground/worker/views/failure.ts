import { markup, type Content } from "../../../report/html/markup.js";
import { excerpt } from "../../../report/excerpt.js";
import {
  InputError,
  isStackOverflow,
  messageOf,
  UnsupportedError,
  UsageError,
} from "../../../support/errors.js";
import type { Controls, Panel } from "../controls.js";

export const TOO_DEEP =
  "A term is nested too deeply for a browser, whose stack is small. The command line takes about a million levels.";

export function failurePanel(error: unknown, controls: Controls): Panel {
  if (error instanceof InputError) return unreadable(error, controls);
  const summary = reasonFor(error);
  const tone = error instanceof UsageError ? "" : "warn";
  return { summary, body: markup`<div class="notice ${tone}"><p>${summary}</p></div>` };
}

function reasonFor(error: unknown): string {
  if (isStackOverflow(error)) return TOO_DEEP;
  // Further lines advise on the command line's options.
  const [message = ""] = messageOf(error).split("\n");
  if (error instanceof UnsupportedError || error instanceof UsageError) return sentence(message);
  return `Internal fault: ${message}. Please report it, with the address of this page.`;
}

export function sentence(message: string): string {
  const text = message.replace(/^the system:(\d+)/, "line $1");
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

function unreadable({ reason, location }: InputError, controls: Controls): Panel {
  const { file, line, column = 1 } = location;
  const field = file === "term" ? "term" : "system";
  const where = field === "term" ? `Column ${column}` : `Line ${line}, column ${column}`;
  const pointer: Content = line !== undefined && [
    controls.button(where, { kind: "point", field, line, column }),
    ": ",
  ];
  const lines = excerpt(location).map((text) => markup`${text.slice(2)}\n`);
  return {
    summary: `The ${field} cannot be read: ${reason}`,
    body: markup`<div class="notice bad"><p>${pointer}${reason}</p>
      ${lines.length > 0 && markup`<pre>${lines}</pre>`}</div>`,
  };
}
