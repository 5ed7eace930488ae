import { readResult, readSimulation, readStudyResult } from '@eigenshield/app';
import { InputError, z } from '@eigenshield/core';
import { readStoredFile } from '@eigenshield/nodejs';
import {
  type AnyResult,
  figureSvg,
  frontCsv,
  reportHtml,
  simulationCsv,
  studyCsv,
  summaryCsv,
  summaryLatex,
} from '@eigenshield/report';
import type { StudyResult } from '@eigenshield/study';
import type { Command } from 'commander';
import { collectDistinct } from '../arguments.js';
import { tryEach } from '../failures.js';
import { checkOutput, endingOf, refuseClashes, save } from '../output-files.js';
import { note } from '../terminal.js';

const WRITERS: Record<string, (result: AnyResult) => string | Promise<string>> = {
  '.html': toPage,
  '.htm': toPage,
  '.svg': figureSvg,
  '.csv': toTable,
};

const SUMMARY_WRITERS: Record<string, (study: StudyResult) => string> = {
  '.csv': summaryCsv,
  '.tex': summaryLatex,
};

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('turn a saved result into a page, a figure or a table')
    .argument('<result>', 'what solve, compare or simulate saved with --out FILE.json')
    .option(
      '--out <file>',
      'a page (.html), a figure (.svg) or a table (.csv); repeatable; RESULT.html by default',
      collectDistinct,
    )
    .option('--summary', "a study's table of solvers against graphs, as .csv or .tex")
    .action(report);
}

async function report(
  path: string,
  flags: { readonly out?: readonly string[]; readonly summary?: boolean },
): Promise<void> {
  const result = await readAnyResult(path);
  const { summary = false, out: outs = summary ? [] : [pageBeside(path)] } = flags;
  const isSummary = (out: string): boolean => summary || endingOf(out) === '.tex';
  if (result.kind !== 'study' && (summary || outs.some(isSummary))) {
    throw new InputError(`Only a study has a summary table, and ${path} was not saved by compare.`);
  }
  if (outs.length === 0) throw new InputError('--summary needs --out FILE.csv or --out FILE.tex.');
  for (const out of outs) {
    await checkOutput('--out', out, Object.keys(isSummary(out) ? SUMMARY_WRITERS : WRITERS), [
      path,
    ]);
  }
  await refuseClashes(outs);

  const contentOf = (out: string): string | Promise<string> =>
    result.kind === 'study' && isSummary(out)
      ? SUMMARY_WRITERS[endingOf(out)](result)
      : WRITERS[endingOf(out)](result);
  await tryEach(outs.map((out) => () => save(out, () => contentOf(out))));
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
