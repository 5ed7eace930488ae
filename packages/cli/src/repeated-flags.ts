import type { Command } from 'commander';
import { note } from './terminal.js';

/**
 * A flag with one value keeps the last that it is given. Scripts override their defaults that way,
 * so it is a note and no error. The values are not shown, as one may hold a password.
 */
export function noteRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    const given = new Set<unknown>();
    command.on(`option:${option.name()}`, (text) => given.add(text));
    command.hook('preAction', () => {
      const keepsAll = Array.isArray(command.getOptionValue(option.attributeName()));
      if (given.size <= 1 || keepsAll) return;
      note(`--${option.name()} takes one value and was given ${given.size}. Only the last counts.`);
    });
  }
}
