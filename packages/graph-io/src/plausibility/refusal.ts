import { InputError } from '@eigenshield/core';
import { quoted, sentence } from '@eigenshield/graphs';
import { targetsOf } from '../tables/column-names.js';
import type { EdgeLayout } from '../tables/layout.js';
import { hasCell } from '../tables/table.js';
import type { Doubt, Guess } from './doubt.js';

const SHOWN_EDGES = 3;

/** The flag that reads a table in this way. */
export function flagFor({ columns, header = [] }: EdgeLayout): string {
  const { source, target, moreTargets = [], weight, time } = columns;
  if (moreTargets === 'all') return `--format ${target === 1 ? 'adjlist' : 'sif'}`;
  const ends = [source, target, ...moreTargets].map(
    (at) => [at, at === source ? 'source' : 'target'] as const,
  );
  // A name is easier to check than a position, if a shell passes it on as it is.
  const isPlain = (name = ''): boolean =>
    /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && header.indexOf(name) === header.lastIndexOf(name);
  if (ends.every(([at]) => isPlain(header[at]))) {
    return `--columns ${ends.map(([at, role]) => `${role}=${header[at]}`).join(',')}`;
  }
  const roles: string[] = [];
  if (weight !== undefined) roles[weight] = 'weight';
  if (time !== undefined) roles[time] = 'time';
  for (const [at, role] of ends) roles[at] = role;
  return `--columns ${Array.from(roles, (role) => role ?? '-').join(',')}`;
}

/** Names the doubt, and shows what each flag that can read the file makes of its first rows. */
export function refusal({ table, layout }: Guess, doubt: Doubt): InputError {
  const isReadable = ({ rows, columns }: EdgeLayout): boolean =>
    columns.moreTargets === 'all'
      ? columns.target === 1 || rows.every(({ cells }) => cells.length !== 2)
      : rows.every((row) => hasCell(row, Math.max(columns.source, columns.target), table.dialect));
  const readings = new Map(
    [...doubt.alternatives, layout].filter(isReadable).map((each) => [flagFor(each), each]),
  );
  const choices = [...readings]
    .map(([flag, each]) => [flag, firstEdges(each)])
    .filter(([, edges]) => edges !== '')
    .map(([flag, edges]) => `${flag} reads ${edges}`);
  const lead = doubt.alternatives.length > 0 ? 'Say how to read it' : 'If it is right as it is';
  table.file.line = doubt.line ?? layout.rows[0].line;
  const parts = [sentence([doubt.reason]), doubt.advice];
  if (choices.length > 0) parts.push(`${lead}: ${choices.join('; ')}.`);
  return new InputError(parts.filter(Boolean).join(' '));
}

function firstEdges({ rows, columns }: EdgeLayout): string {
  const edges = rows.slice(0, 100).flatMap(({ cells }) =>
    targetsOf(columns, cells)
      .filter((at) => cells[at] && cells[columns.source])
      .map((at) => `${quoted(cells[columns.source])}–${quoted(cells[at])}`),
  );
  const shown = edges.slice(0, SHOWN_EDGES).join(', ');
  return edges.length > SHOWN_EDGES ? `${shown} and so on` : shown;
}
