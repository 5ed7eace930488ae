import type { z } from 'zod';
import { InputError } from './errors.js';
import { MAX_FILE_DEPTH, nestsDeeperThan } from './nesting.js';
import { parseOptions } from './plugins/spec.js';

/** A kind of JSON file that users keep. Each has its version in a `format` field. */
export interface StoredFormat<S extends z.ZodType> {
  /** What errors call it, such as `pipeline file`. */
  readonly what: string;
  readonly version: number;
  readonly schema: S;
}

/** Checks a file's content against its format. Errors call the file by `path`. */
export function parseStoredFile<S extends z.ZodType>(
  path: string,
  bytes: Uint8Array,
  { what, version, schema }: StoredFormat<S>,
): z.output<S> {
  const data = parseJson(path, bytes);
  if (nestsDeeperThan(data, MAX_FILE_DEPTH)) {
    throw new InputError(
      `${path} nests objects and lists more than ${MAX_FILE_DEPTH} deep, the limit for a ${what}.`,
    );
  }
  const format = (data as { format?: unknown } | null)?.format;
  if (typeof format !== 'number') {
    throw new InputError(`${path} is not a ${what}: it has no "format" number.`);
  }
  if (format > version) {
    throw new InputError(
      `${path} is a ${what} of format ${format}, and this version reads up to ${version}. ` +
        'Upgrade Eigenshield.',
    );
  }
  return parseOptions(`${path} is not a valid ${what}`, schema, data);
}

function parseJson(path: string, bytes: Uint8Array): unknown {
  // Windows shells redirect output as UTF-16.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0
      ? 'utf-16le'
      : bytes[0] === 0xfe || bytes[0] === 0
        ? 'utf-16be'
        : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
    const line = Number.isNaN(position) ? '' : `:${text.slice(0, position).split('\n').length}`;
    throw new InputError(`${path}${line}: not valid JSON (${message.replaceAll(/\s+/g, ' ')}).`);
  }
}
