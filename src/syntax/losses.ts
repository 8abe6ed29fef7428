// What a user should know about a system that is written as ARI.
import { figure } from "../support/text.js";
import type { Rule, System } from "../system/system.js";
import { annotations } from "../term/annotations.js";
import { printName, printType } from "../term/print.js";
import { bindersIn } from "../term/scope.js";
import { freeVariables, type Term } from "../term/term.js";

/** Warnings: where the ARI text says less than the system, or other tools will not read it. */
export function lossesInAri(system: System): string[] {
  const { file, sorts, symbols, rules, samples } = system;
  const warnings: string[] = [];
  const warn = (message: string, rule?: Rule): void => {
    warnings.push(`${file}${rule?.line === undefined ? "" : `:${rule.line}`}: ${message}`);
  };
  const refusal = "so other tools may refuse the output";
  const named = new Set<string>();
  const checkName = (name: string, rule?: Rule): void => {
    if (!name.includes("\\") || named.has(name)) return;
    named.add(name);
    warn(`ARI's grammar has no \\ in a name such as ${printName(name)}, ${refusal}`, rule);
  };

  if (rules.length === 0) warn(`there are no rules; ARI's grammar demands one, ${refusal}`);
  for (const name of [...sorts, ...symbols.keys()]) checkName(name);
  for (const rule of rules) {
    const { number, lhs, rhs } = rule;
    if (!lhs.isBetaNormal || !rhs.isBetaNormal)
      warn(`rule ${number} holds a β-redex, which ARI's grammar lacks, ${refusal}`, rule);
    for (const name of [lhs, rhs].flatMap(variableNames)) checkName(name, rule);
    const options = { sort: sorts[0], free: "write", bound: false } as const;
    for (const { name, type } of annotations([lhs, rhs], options).free) {
      const typing = `${printName(name)} has type ${printType(type)} in rule ${number}`;
      warn(`ARI cannot say that ${typing}, and the rule does not imply it`, rule);
    }
  }
  if (samples.length > 0)
    warn(
      `conjectures and axioms are no rules; the output leaves out ${figure(samples.length / 2)}`,
    );
  return warnings;
}

function variableNames(s: Term): string[] {
  return [...freeVariables(s), ...bindersIn(s)].map(({ name }) => name);
}
