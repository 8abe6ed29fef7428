import { createHash } from "node:crypto";
import { Markup, markup, type Content } from "./markup.js";

export interface Page {
  readonly title: string;
  readonly style: string;
  readonly script?: string;
  readonly body: Content;
}

function digest(code: string): string {
  return `'sha256-${createHash("sha256").update(code).digest("base64")}'`;
}

/** A page that stands alone. Its policy lets it load nothing, and run only its own script. */
export function page({ title, style, script, body }: Page): string {
  const scripts = script === undefined ? "'none'" : digest(script);
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${scripts}`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title}</title>
      <style>${new Markup(style)}</style>
    </head>
    <body>
      <main>${body}</main>
      ${script !== undefined && markup`<script>${new Markup(script)}</script>`}
    </body>
    </html>
  `.source;
}
