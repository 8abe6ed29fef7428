/** What the arrow between two terms of a sequence claims. */
export interface Arrow {
  /** Its exponent: any number of steps, or at least one. */
  readonly closure?: "*" | "+";
  /** Whether the steps are β steps, between the terms as they are written. */
  readonly beta?: boolean;
}

export function isDecorated({ closure, beta }: Arrow): boolean {
  return closure !== undefined || beta === true;
}
