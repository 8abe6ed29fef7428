import type { Transformed } from "../jobs/transform.js";
import { count } from "../support/text.js";
import { showRuleName } from "../system/violation.js";

export interface TransformData {
  readonly changes: readonly {
    readonly rule: number;
    readonly line?: number;
    readonly changes: readonly string[];
  }[];
}

export function transformData({ changed }: Transformed): TransformData {
  return { changes: changed.map(({ number, line, changes }) => ({ rule: number, line, changes })) };
}

export function transformLines({ system, changed }: Transformed): string[] {
  const outcome =
    changed.length === 0 ? "well-behaved already" : `${count(changed.length, "rule")} changed`;
  return [
    `${system.file}: ${outcome}`,
    ...changed.map((rule) => `  ${showRuleName(rule)}: ${rule.changes.join("; ")}`),
  ];
}
