import { extname, resolve } from 'node:path';
import { checkWritable, InputError, writeFileSafely } from '@eigenshield/core';
import type { Command } from 'commander';
import { note } from './terminal.js';

export interface OutputFlags {
  readonly out?: string;
  readonly report?: string;
}

type Content = () => string | Promise<string>;

/** The files that a command reads, which it must not write over. */
type Inputs = readonly (string | undefined)[];

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--out <file>', 'save the result as .json or .csv')
    .option('--report <file>', 'save a page to read and share, as .html');
}

/** Call before the long work. */
export async function checkOutputs({ out, report }: OutputFlags, inputs: Inputs): Promise<void> {
  if (out !== undefined) await checkOutput('--out', out, ['.json', '.csv'], inputs);
  if (report !== undefined) await checkOutput('--report', report, ['.html', '.htm'], inputs);
}

export async function checkOutput(
  flag: string,
  path: string,
  endings: readonly string[],
  inputs: Inputs,
): Promise<void> {
  if (!endings.includes(extname(path).toLowerCase())) {
    throw new InputError(`${flag} takes a file that ends in ${endings.join(' or ')}, not ${path}.`);
  }
  if (inputs.some((input) => input !== undefined && resolve(input) === resolve(path))) {
    throw new InputError(`${flag} ${path} would write over one of this command's inputs.`);
  }
  await checkWritable(path);
}

export async function saveOutputs(
  { out, report }: OutputFlags,
  content: { readonly json: Content; readonly csv: Content; readonly html: Content },
): Promise<void> {
  if (out !== undefined) await save(out, /\.csv$/i.test(out) ? content.csv : content.json);
  if (report !== undefined) await save(report, content.html);
}

export async function save(path: string, content: Content): Promise<void> {
  await writeFileSafely(path, await content());
  note(`Saved ${path}.`);
}
