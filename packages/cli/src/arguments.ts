import type { TimeWindow } from '@eigenshield/graph-io';
import { InvalidArgumentError } from 'commander';

function numberThat(isValid: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isFinite(value) && isValid(value)) return value;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  };
}

export const wholeNumber = numberThat(
  (value) => Number.isSafeInteger(value) && value >= 0,
  'a whole number, zero or more',
);
export const positiveWholeNumber = numberThat(
  (value) => Number.isSafeInteger(value) && value > 0,
  'a whole number above zero',
);
export const anyNumber = numberThat(() => true, 'a number');
export const amount = numberThat((value) => value >= 0, 'a number, zero or more');
export const positiveAmount = numberThat((value) => value > 0, 'a number above zero');
export const share = numberThat(
  (value) => value > 0 && value <= 1,
  'a number above 0 and at most 1, such as 0.7 for 70%',
);

export const properShare = numberThat(
  (value) => value > 0 && value < 1,
  'a number between 0 and 1, such as 0.2 for a fifth',
);

/** `FROM..TO`, `FROM..` or `..TO`. */
export function timeWindow(text: string): TimeWindow {
  const ends = text.split('..').map((end) => end.trim() || undefined);
  const isClear = ends.length === 2 && ends.some(Boolean) && !text.includes('...');
  if (isClear) return { from: ends[0], to: ends[1] };
  throw new InvalidArgumentError(
    'Give FROM..TO, FROM.. or ..TO, as 0..86400 or 2020-03-01..2020-03-08.',
  );
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** For a flag that names a file to write, and may be repeated. */
export function collectDistinct(path: string, earlier: readonly string[] = []): string[] {
  return [...new Set([...earlier, path])];
}

/** `a,b,"c, d"`: an id that holds a comma goes in double quotes. Those round an edge's end, as in
 * `a:"c, d"`, are left for its reader. The flag may be repeated. */
export function idList(text: string, earlier: readonly string[] = []): string[] {
  const ids = [
    ...text.matchAll(
      /\s*"((?:[^"]|"")*)"\s*(?:,|$)|((?:(?<![^\s:>→–,])"(?:[^"]|"")*"(?=\s*(?:[:>→–,-]|$))|[^,])+)/g,
    ),
  ].map(([, quoted, bare]) => (quoted === undefined ? bare.trim() : quoted.replaceAll('""', '"')));
  return [...earlier, ...ids.filter((id) => id !== '')];
}
