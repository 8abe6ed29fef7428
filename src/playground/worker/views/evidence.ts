// What the checker says of a result, and the files with which anyone can ask it again.
import { check, type CheckOptions } from "../../../checker/index.js";
import { markup, type Markup } from "../../../report/html/markup.js";
import { block } from "../../../report/html/render.js";
import { printSystem } from "../../../syntax/write.js";
import type { System } from "../../../system/system.js";
import type { Controls } from "../controls.js";
import { TOO_DEEP } from "./failure.js";

export interface Evidence {
  /** Of the certificate's file, without the extension. */
  readonly name: string;
  readonly certificate: string;
  readonly system: System;
  /** What the checker is to demand. */
  readonly demand?: Pick<CheckOptions, "answer" | "property" | "semantics">;
}

/** The only way to a certificate's download: the very check that the page prints has passed. */
export function evidence(
  { name, certificate, system, demand = {} }: Evidence,
  controls: Controls,
): Markup {
  const ari = printSystem(system);
  const { status, report, failure } = check(certificate, { ...demand, system: ari });
  if (status !== "CERTIFIED") {
    const lines = failure?.condition === "stack-limit" ? [TOO_DEEP] : report;
    return markup`<div class="notice warn"><p><b>Not certified.</b> The checker says ${status}, so
      this result rests on the engine alone.</p>${block({ kind: "verbatim", lines })}</div>`;
  }
  const download = (label: string, file: string, text: string): Markup =>
    controls.button(label, { kind: "download", name: file, text });
  const options = Object.entries({ system: "system.ari", ...demand });
  const call = [
    `hrscert-check ${name}.json`,
    ...options.map(([key, value]) => `--${key} ${value}`),
  ];
  return markup`<div class="evidence">
    <p><b class="good">CERTIFIED</b>
      ${download("Certificate", `${name}.json`, certificate)}
      ${download("ARI file", "system.ari", ari)}
      <code>${call.join(" ")}</code></p>
  </div>`;
}
