import { getSystemErrorMap } from 'node:util';
import { InputError } from '@eigenshield/core';

/** "Cannot read x: no such file or directory." */
export function fileError(action: string, error: unknown): InputError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
}
