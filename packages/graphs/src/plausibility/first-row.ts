import { isNumber } from '../numbers.js';
import { type EdgeLayout, layoutBelow } from '../tables/edge-layout.js';
import { profileOf, styleOf } from '../tables/profile.js';
import { plainName, type Row, usualWidth, widest } from '../tables/table.js';
import type { Correction, Guess } from './doubt.js';

/** Words that head a column of nodes, without saying which end of an edge it is. */
const ROLE_WORD =
  /^(?:id|(?:name|person|case|contact|infector|infectee|infectedby|donor|recipient|respondent|nominator|nominee|friend|partner|follower|followee|employee|manager|user|item)s?(?:id|name)?)$/;

/** Whether a name in the first row's ends comes again below, in any case. */
export function firstRowRecurs({ layout: { rows, columns } }: Guess): boolean {
  const [first, ...rest] = rows.map(({ cells }) =>
    [columns.source, columns.target].map((at) => cells[at]?.toLowerCase()),
  );
  return rest.some((ends) => ends.some((name) => name && first.includes(name)));
}

/** pandas heads columns that have no names with 0, 1, … */
export function isPandasHeader({ cells }: Row): boolean {
  return cells.length > 1 && cells.every((cell, at) => cell === String(at));
}

/** A first row of names that come nowhere else, and are not written like those below. */
export function unknownHeader(guess: Guess): Correction | undefined {
  const { header, rows } = guess.layout;
  const [first, ...body] = rows;
  if (
    header ||
    body.length === 0 ||
    first.cells.length < usualWidth(body) ||
    first.cells.length > widest(body)
  )
    return undefined;
  const below = [0, 1].map((at) => profileOf(body, at));
  const isUnlike = below.every(({ values, style }, at) => {
    const cell = first.cells[at] ?? '';
    if (isPandasHeader(first)) return values.length > 0 && !values.some(isNumber);
    const hasDigits = values.every((value) => /\d/.test(value));
    const isPattern = hasDigits ? style !== undefined || !/\d/.test(cell) : style !== undefined;
    return body.length >= 3 && isPattern && !values.map(styleOf).includes(styleOf(cell));
  });
  const isWords = first.cells.every((cell) => /^\p{L}[\p{L}\d _.-]*$/u.test(cell));
  const areRoles = first.cells.slice(0, 2).every((cell) => ROLE_WORD.test(plainName(cell)));
  if (
    !(isUnlike || (areRoles && body.length > 1)) ||
    !(isWords || isPandasHeader(first)) ||
    firstRowRecurs(guess)
  )
    return undefined;
  return withHeader(guess);
}

/** `0,1` above ids that begin far from 0 and 1. */
export function numberedHeader(guess: Guess): Correction | undefined {
  const { header, rows } = guess.layout;
  if (header || rows.length < 4 || !isPandasHeader(rows[0])) return undefined;
  const ids = rows.slice(1).flatMap(({ cells }) => cells.slice(0, 2));
  const isPandas = ',\t;'.includes(guess.table.dialect.delimiter);
  return isPandas && !ids.some((id) => Number(id) < 10) ? withHeader(guess) : undefined;
}

function withHeader({ layout }: Guess): Correction {
  const [first, ...body] = layout.rows;
  const remarks = [
    ...layout.remarks,
    `took line ${first.line} for a header (--format edgelist reads it as an edge)`,
  ];
  return { corrected: layoutBelow(first.cells, body, remarks) };
}

/** A first line that gives the number of nodes, of edges, or both. */
export function countLine({ layout, table }: Guess): Correction | undefined {
  const [first, ...body] = layout.rows;
  if (layout.header || body.length < 2 || !/^\d+(?: \d+){0,2}$/.test(first.cells.join(' '))) {
    return undefined;
  }
  const counts = first.cells.map(Number);
  const [nodes, edges] = [counts[0], counts.at(-1)!];
  const ids = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const highest = Math.max(...Array.from(ids, (id) => Number(id) || 0));
  const mayBeEdge = counts.length > 1 && counts.length === usualWidth(body);
  const countsNodes = nodes === ids.size || nodes === highest || nodes === highest + 1;
  const countsEdges = table.isShort ? edges === body.length : edges >= body.length;

  let isCounts: boolean;
  if (counts.length === 1)
    isCounts = countsNodes || (table.isShort ? countsEdges : nodes > highest);
  else if (!mayBeEdge || ![...ids].some(isNumber))
    isCounts = countsEdges && (countsNodes || nodes >= ids.size);
  else if (counts.length === 3) isCounts = countsEdges && counts[1] === nodes && nodes >= highest;
  else {
    // As an edge, it would be the only one at a node beyond all the others.
    const isBeyond = edges > highest && (table.isShort || edges > 1.1 * nodes);
    const isApart = table.isShort && nodes === ids.size && !first.cells.some((id) => ids.has(id));
    const fits = isApart || (isBeyond && (countsNodes || nodes > highest));
    isCounts = countsEdges && fits && body.length > 2;
  }
  if (!isCounts) return undefined;
  const remarks = [...layout.remarks, `took line ${first.line} for counts, not an edge`];
  const corrected: EdgeLayout = {
    ...layoutBelow(undefined, body, remarks),
    declaredRows: counts.length > 1 ? edges : undefined,
  };
  return { corrected };
}
