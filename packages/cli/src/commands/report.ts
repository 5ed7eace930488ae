import { extname } from 'node:path';
import { InputError, readStoredFile, z } from '@eigenshield/core';
import { readSimulation } from '@eigenshield/epidemics';
import {
  type AnyResult,
  figureSvg,
  frontCsv,
  reportHtml,
  simulationCsv,
  studyCsv,
} from '@eigenshield/report';
import { readResult } from '@eigenshield/results';
import { readStudyResult } from '@eigenshield/study';
import type { Command } from 'commander';
import { checkOutput, save } from '../output-files.js';
import { note } from '../terminal.js';

const WRITERS: Record<string, (result: AnyResult) => string | Promise<string>> = {
  '.html': toPage,
  '.htm': toPage,
  '.svg': figureSvg,
  '.csv': toTable,
};

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('turn a saved result into a page, a figure or a table')
    .argument('<result>', 'what solve, compare or simulate saved with --out FILE.json')
    .option(
      '--out <file>',
      'a page (.html), a figure (.svg) or a table (.csv); RESULT.html by default',
    )
    .action(report);
}

async function report(path: string, flags: { readonly out?: string }): Promise<void> {
  const result = await readAnyResult(path);
  const { out = pageBeside(path) } = flags;
  await checkOutput('--out', out, Object.keys(WRITERS), [path]);
  await save(out, () => WRITERS[extname(out).toLowerCase()](result));
}

function pageBeside(path: string): string {
  if (/\.json$/i.test(path)) return path.replace(/json$/i, 'html');
  throw new InputError(`${path} does not end in .json, so name the page with --out FILE.html.`);
}

/** Opens what `solve`, `compare` or `simulate` saved. */
export async function readAnyResult(path: string): Promise<AnyResult> {
  try {
    return await readResult(path);
  } catch (error) {
    const schema = z.looseObject({ kind: z.string() });
    const other = await readStoredFile(path, {
      what: 'result file',
      version: Infinity,
      schema,
    }).catch(() => undefined);
    if (other?.kind === 'study') return readStudyResult(path);
    if (other?.kind === 'simulation') return readSimulation(path);
    throw error;
  }
}

function toPage(result: AnyResult): Promise<string> {
  if (result.kind === undefined && !result.network) {
    note('The page has no drawing: only a result saved with `solve --out` holds the network.');
  }
  return reportHtml(result);
}

function toTable(result: AnyResult): string {
  if (result.kind === 'study') return studyCsv(result);
  return result.kind === 'simulation' ? simulationCsv(result) : frontCsv(result);
}
