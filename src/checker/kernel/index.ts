// All that the rest of the checker may use of the kernel.
export { kernel } from "./claims.js";
export type * from "./interface.js";
export * from "./rejection.js";
export { typedRule } from "./rule.js";
export { earn, keep, LIMITS, Store, using } from "./store.js";
export * from "./term.js";
