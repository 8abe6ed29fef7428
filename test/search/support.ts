import { witness } from "../../src/jobs/witness.js";
import { readSystem } from "../../src/syntax/read.js";

/** A plain system from declarations such as "c d : o", and rules. */
export function plain(declarations, ...rules) {
  const lines = declarations.split(";").flatMap((declaration) => {
    const [names, type] = declaration.split(":");
    return names.match(/\S+/g).map((name) => `${name} :${type}`);
  });
  return readSystem([...lines, "", ...rules].join("\n"), "test.afsm");
}

/** The search is bounded by work, so that a slow machine changes nothing. */
export function search(system, options) {
  return witness(system, { timeout: 300, maxWork: 300_000, ...options });
}
