// The checker's public entry, `hrscert/checker`.
export * from "./check.js";
export { main } from "./cli.js";
export type { Translator } from "./systems.js";
