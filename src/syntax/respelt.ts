import type { InputError } from "../support/errors.js";
import { Source } from "./source.js";

/** A source with some characters replaced one for one. Its messages quote what the user wrote. */
export class Respelt extends Source {
  constructor(
    private readonly original: Source,
    text: string,
  ) {
    super(original.file, text);
  }

  override error(offset: number, reason: string): InputError {
    return this.original.error(offset, reason);
  }

  override warn(offset: number, message: string): void {
    this.original.warn(offset, message);
  }
}
