/** JavaScript callers have no compiler to tell them that a parsed certificate will not do. */
export function demandCertificate(content: unknown): void {
  if (typeof content !== "string" && !(content instanceof Uint8Array))
    throw new TypeError("expected the text of a certificate, or its bytes");
}
