// The lines that pass between us and a simulator. `docs/simulators.md` describes them for users.
import type { Choice, Intervention } from '@eigenshield/graphs';

/** The graph's line is written in pieces of about this length, so that a large one needs no copy. */
const PIECE_LENGTH = 65_536;

const SHOWN_LENGTH = 200;

export function* graphLine(
  { graph, efficacy }: Intervention,
  { protocol, parameters }: { protocol: number; parameters: unknown },
): Generator<string> {
  const { ids, offsets, neighbours, weights, attributes, immune = [], directed = false } = graph;
  const byId = <T>(values: readonly T[]): Record<string, T> =>
    Object.fromEntries(values.map((value, node) => [ids[node], value]));
  const head = asciiJson({
    protocol,
    ...(protocol > 1 && { directed, efficacy }),
    parameters,
    nodes: ids,
    immune: immune.map((node) => ids[node]),
    attributes: Object.fromEntries([...attributes].map(([name, values]) => [name, byId(values)])),
  });
  let piece = `${head.slice(0, -1)},"edges":[`;
  let separator = '';
  for (let node = 0; node < ids.length; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (!directed && neighbours[at] < node) continue;
      piece += separator + asciiJson([ids[node], ids[neighbours[at]], weights?.[at] ?? 1]);
      separator = ',';
    }
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}]}\n`;
}

export interface Request extends Choice {
  readonly seed: number;
}

export function requestLine(id: number, request: Request): string {
  return `${asciiJson({ id, ...request })}\n`;
}

/**
 * ASCII reads the same in every code page, and programs on Windows read a pipe in the local one.
 * A character beyond U+FFFF becomes the two escapes of its surrogate pair, as JSON asks.
 */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replaceAll(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A line's answer to one of the open requests, or else what the program did wrong. */
export function readAnswer(
  line: string,
  isOpen: (id: unknown) => boolean,
): { id: number; value: number } | string {
  const shown = line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line;
  const { id, value, error } = parse(line);
  if (typeof error === 'string') return `reported an error: ${error.slice(0, SHOWN_LENGTH)}`;
  if (id === undefined) {
    return (
      `wrote a line that is no answer: ${shown}. Standard output is for lines like ` +
      '{"id": 1, "value": 2.5}, so print all else to standard error'
    );
  }
  if (Array.isArray(id)) {
    return `wrote its id as a list: ${shown}. In R, give toJSON the argument auto_unbox = TRUE`;
  }
  if (!isOpen(id)) return `answered with an id that is not waiting for an answer: ${shown}`;
  if (!Number.isFinite(value)) return `gave a value that is not a finite number: ${shown}`;
  return { id: id as number, value: value as number };
}

function parse(line: string): Record<string, unknown> {
  try {
    // Python writes these as bare words, which JSON does not have.
    return Object(JSON.parse(line.replace(/(?<="value": ?)(NaN|-?Infinity)/, 'null'))) as Record<
      string,
      unknown
    >;
  } catch {
    return {};
  }
}
