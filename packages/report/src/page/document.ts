import { toBase64 } from '@eigenshield/common';
import { host } from '@eigenshield/core';
import { type Content, html, Markup } from '../text/markup.js';

export interface Page {
  readonly title: string;
  /** The finding, in a few plain sentences. */
  readonly summary: Content;
  readonly body: Content;
}

/** One file that loads nothing, and may run no script or style but its own. */
export async function toDocument({ title, summary, body }: Page): Promise<string> {
  const { script, style } = await import('../../browser/assets.mjs');
  const policy =
    `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; ` +
    `img-src data:; base-uri 'none'; form-action 'none'`;
  const page = html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${title} · Eigenshield</title>
        ${new Markup(`<style>${style}</style>`)}
      </head>
      <body>
        <header>
          <p class="brand">Eigenshield report</p>
          <h1>${title}</h1>
          <p class="summary">${summary}</p>
        </header>
        <main>${body}</main>
        ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`;
  return `${page.source}\n`;
}

function hashOf(source: string): string {
  return `'sha256-${toBase64(host.sha256([source]))}'`;
}
