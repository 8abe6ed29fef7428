/** Characters with which a name could move the cursor, fake a line or reverse the text. */
export const CONTROL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/u;
const CONTROLS = new RegExp(CONTROL, "gu");

/** Users' text, made safe for a terminal. The result is valid inside a JSON string too. */
export function plain(text: string): string {
  return text.replace(CONTROLS, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function figure(n: number): string {
  // Not toLocaleString: loading ICU's data costs more than a small command.
  return String(n).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1 step", "2,048 steps". */
export function count(n: number, one: string, many: string = `${one}s`): string {
  return `${figure(n)} ${n === 1 ? one : many}`;
}

/** "a", "a and b", "a, b and c". */
export function series(words: readonly string[], last: string = "and"): string {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(` ${last} `);
}

/** The first of `base`, `base1`, `base2`, … that is not taken. */
export function freshName(base: string, taken: (name: string) => boolean): string {
  let name = base;
  for (let n = 1; taken(name); n++) name = `${base}${n}`;
  return name;
}
