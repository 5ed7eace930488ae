import { statSync } from 'node:fs';
import { defineService, InputError } from '@eigenshield/core';

/**
 * The program and its arguments; empty if none was named. It is a service rather than an option of
 * the objective, because options come from files and queues, which must never start a program.
 */
export const SimulatorCommand = defineService<readonly string[]>('simulator-command');

/** Splits a command at spaces outside quotes. There is no shell, so nothing else is special. */
export function commandWords(command: string | readonly string[]): readonly string[] {
  if (typeof command !== 'string') return command;
  if (isFile(command)) return [command];
  const WORD = /(?:"[^"]*"|'[^']*'|[^\s"']+)+/g;
  const words = command.match(WORD) ?? [];
  if (words.length === 0) throw new InputError('The simulator is blank. Name a program.');
  if (command.replaceAll(WORD, '').trim() !== '') {
    throw new InputError(`The simulator's command has a quote that is not closed: ${command}`);
  }
  const forShell = words.find(
    (word, at) => /^(\d?[<>|&;])/.test(word) || (at === 0 && /^\w+=/.test(word)),
  );
  if (forShell !== undefined) {
    throw new InputError(
      `The simulator starts without a shell, so "${forShell}" cannot work. Put it in a script, and name that.`,
    );
  }
  return words.map((word) => word.replaceAll(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
