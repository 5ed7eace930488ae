import type { GraphResult } from '@eigenshield/graphs';
import { frontCsv } from '../csv/front-csv.js';

export async function reportHtml(result: GraphResult): Promise<string> {
  const table = frontCsv(result).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<!doctype html><meta charset="utf-8"><title>Eigenshield</title><pre>${table}</pre>`;
}
