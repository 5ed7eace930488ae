import { readFile, stat } from 'node:fs/promises';
import {
  InputError,
  parseStoredFile,
  pipelineFormat,
  type Solver,
  type StoredFormat,
  type z,
} from '@eigenshield/core';
import { fileError } from './file-error.js';

export async function readStoredFile<S extends z.ZodType>(
  path: string,
  format: StoredFormat<S>,
): Promise<z.output<S>> {
  // Reading a device such as /dev/zero would never end.
  const isDevice = (await stat(path).catch(() => undefined))?.isCharacterDevice();
  if (isDevice) throw new InputError(`${path} is a device, not a ${format.what}.`);
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError(`read ${path}`, error);
  });
  return parseStoredFile(path, bytes, format);
}

/** Reads `{ "format": 1, "pipeline": SOLVER }`. */
export async function readPipeline(path: string): Promise<Solver> {
  return (await readStoredFile(path, pipelineFormat)).pipeline;
}
