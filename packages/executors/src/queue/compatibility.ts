import { InputError } from '@eigenshield/core';
import { serialiserFormat } from '../jobs/packing.js';
import type { QueueEntry, Serialiser, Software } from './protocol.js';

export const ownSerialiser: Serialiser = { format: serialiserFormat(), node: process.version };

/** An entry of Eigenshield 0.1.0 names no serialiser. Its data is tried, and `decode` may refuse. */
export function sharesSerialiser({ serialiser = ownSerialiser }: QueueEntry): boolean {
  return serialiser.format === ownSerialiser.format;
}

/** Other code could give other results. A worker may have more plugins than a job needs. */
export function checkCompatible(entry: QueueEntry, own: Software): void {
  const { software: wanted, serialiser } = entry;
  if (wanted.version !== own.version) {
    throw new InputError(
      `The job needs Eigenshield ${wanted.version}, and the worker runs ${own.version}.`,
    );
  }
  if (serialiser && !sharesSerialiser(entry)) {
    throw new InputError(
      `The job comes from Node ${serialiser.node}, which serialises data as ${serialiser.format}, ` +
        `and the worker runs Node ${ownSerialiser.node}, with ${ownSerialiser.format}. ` +
        'Run the same version of Node on both.',
    );
  }
  for (const plugin of wanted.plugins) {
    if (own.plugins.some((other) => isSameCode(plugin, other))) continue;
    throw new InputError(whatIsMissing(plugin, own));
  }
}

type Code = Software['plugins'][number];

/** An older coordinator sends no `commandHash`. */
function isSameCode(wanted: Code, own: Code): boolean {
  return wanted.hash === own.hash && (wanted.commandHash ?? own.commandHash) === own.commandHash;
}

function isSimulator({ name }: Code): boolean {
  return name.startsWith('simulator ');
}

function whatIsMissing(wanted: Code, { plugins }: Software): string {
  const { name } = wanted;
  if (isSimulator(wanted)) {
    return plugins.some(isSimulator)
      ? `The job needs the ${name}, and the worker's has other files or arguments. Start it with the same --simulator.`
      : `The job needs the ${name}, which the worker lacks. Start it with --simulator.`;
  }
  return plugins.some((plugin) => plugin.name === name)
    ? `The worker has another version of the plugin ${name}. Start it with the same file.`
    : `The job needs the plugin ${name}, which the worker lacks. Start it with --plugin.`;
}
