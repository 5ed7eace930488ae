import { setImmediate } from 'node:timers/promises';

/** Shows control characters as escapes, so that a node's name cannot drive the terminal. */
export function plain(text: string): string {
  return text.replaceAll(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Keeps a stream that cannot be written from ending the run before its files are saved. Returns a
 * function that waits for standard output, and gives its failure unless the reader just went away.
 */
export function outliveStreams(): () => Promise<Error | undefined> {
  let failure: Error | undefined;
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // `head` closes its pipe early, and a terminal may be closed.
    if (error.code !== 'EPIPE' && !process.stdout.isTTY) failure ??= error;
  });
  return async () => {
    await setImmediate();
    return failure;
  };
}

/** Results go to standard output. */
export function print(...lines: readonly string[]): void {
  process.stdout.write(`${lines.map(plain).join('\n')}\n`);
}

/** JSON's own escapes are the same as `plain`'s, so it stays the same data. */
export function printJson(value: unknown): void {
  process.stdout.write(toJson(value).replaceAll(/[^\n]+/g, plain));
}

/** One field a line and one plan a line: readable, without a line for every node. */
export function toJson(value: unknown): string {
  if (Array.isArray(value)) return `${listToJson(value, '')}\n`;
  const fields = Object.entries(value as object)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => {
      const json = Array.isArray(field) ? listToJson(field, '  ') : JSON.stringify(field);
      return `  ${JSON.stringify(name)}: ${json}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}

function listToJson(list: readonly unknown[], indent: string): string {
  if (typeof list[0] !== 'object') return JSON.stringify(list);
  return `[\n${list.map((item) => `${indent}  ${JSON.stringify(item)}`).join(',\n')}\n${indent}]`;
}

let speaksJson = false;

/** For `--events -`: a script reads standard error, so notes and errors become events too. */
export function speakJson(): void {
  speaksJson = true;
}

/** Whether a person is watching standard error, so that a line on it may be redrawn. */
export function isWatched(): boolean {
  return process.stderr.isTTY && !speaksJson;
}

/** Notes, progress and errors go to standard error. */
export function warn(line: string): void {
  // A usage error repeats what was typed, which may be a Redis URL with its password.
  const safe = plain(line).replaceAll(/(rediss?:\/\/?)\S*@/gi, '$1');
  process.stderr.write(`${isWatched() ? CLEAR_LINE : ''}${safe}\n`);
}

const notes = new Set<string>();

/** Every note that this command has given, each once. */
export function notesSoFar(): string[] {
  return [...notes];
}

export function note(text: string): void {
  notes.add(text);
  tell('note', text);
}

/** A message keeps its line breaks only before quoted lines, which start with a bar. */
export function tell(
  type: 'note' | 'error',
  message: string,
  details: readonly string[] = [],
): void {
  if (speaksJson) return warn(JSON.stringify({ type, message }));
  for (const line of [...`${type}: ${message}`.split(/\n(?= {2}\| )/), ...details]) warn(line);
}

export const CLEAR_LINE = '\r\u001b[K';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  /** Numbers stand to the right, which is the default. */
  readonly align?: 'left';
}

/** The lines of a table, its titles first. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  const lines = [
    columns.map(({ title }) => title),
    ...rows.map((row) => columns.map(({ cell }) => plain(cell(row)))),
  ];
  const widths = columns.map((_, at) =>
    lines.reduce((widest, cells) => Math.max(widest, cells[at].length), 0),
  );
  const pad = (cell: string, at: number): string =>
    columns[at].align === 'left' ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd());
}

/** Six decimals, or an exponent where those would say too little. */
export function decimal(value: number): string {
  if (value === Infinity) return '∞';
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(2) : value.toFixed(6);
}
