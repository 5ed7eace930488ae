import { randomUUID } from 'node:crypto';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { z } from 'zod';
import { InputError } from './errors.js';
import { parseOptions } from './plugins/spec.js';

/** A kind of JSON file that users keep. Each has its version in a `format` field. */
export interface StoredFormat<S extends z.ZodType> {
  /** What errors call it, such as `pipeline file`. */
  readonly what: string;
  readonly version: number;
  readonly schema: S;
}

export async function readStoredFile<S extends z.ZodType>(
  path: string,
  { what, version, schema }: StoredFormat<S>,
): Promise<z.output<S>> {
  // Reading a device such as /dev/zero would never end.
  const isDevice = (await stat(path).catch(() => undefined))?.isCharacterDevice();
  if (isDevice) throw new InputError(`${path} is a device, not a ${what}.`);
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError(`read ${path}`, error);
  });
  const data = parseJson(path, bytes);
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

function parseJson(path: string, bytes: Buffer): unknown {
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

/** Writes beside the file and then renames, so that a failure leaves the old file whole. */
export async function writeFileSafely(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  // Renaming over a device or a pipe would replace it.
  const inPlace = existing !== undefined && !existing.isFile();
  const draft = inPlace ? path : join(dirname(target), `.${basename(target)}.${randomUUID()}`);
  try {
    const file = await open(draft, 'w', existing?.mode);
    try {
      await file.writeFile(content);
      if (!inPlace) await file.sync();
    } finally {
      await file.close();
    }
    if (!inPlace) await rename(draft, target);
  } catch (error) {
    if (!inPlace) await rm(draft, { force: true }).catch(() => {});
    throw fileError(`write ${path}`, error);
  }
}

/** Finds out before long work that its output cannot be written. Leaves the path as it is. */
export async function checkWritable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  const probe = join(dirname(path), `.${basename(path)}.${randomUUID()}`);
  try {
    if (existing) await access(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    const file = await open(probe, 'wx');
    await file.writeFile('\n').finally(() => file.close());
  } catch (error) {
    throw fileError(`write ${path}`, error);
  } finally {
    await rm(probe, { force: true }).catch(() => {});
  }
}

/** "Cannot read x: no such file or directory." */
export function fileError(action: string, error: unknown): InputError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
}
