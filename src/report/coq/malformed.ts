/**
 * The checker rejects such a certificate, so no user meets this error. It keeps the export from
 * stating, on its own, something that the certificate does not say.
 */
export function malformed(what: string): never {
  throw new Error(`the certificate cannot be stated in Coq: it has ${what}`);
}
