// The checker's public entry, `hrscert/checker`.
export { check, type CheckOptions, type Status, type Verdict } from "./check.js";
export { main } from "./cli.js";
