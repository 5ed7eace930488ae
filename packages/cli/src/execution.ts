import { createEigenshield, type Eigenshield, loadPlugins } from '@eigenshield/app';
import type { Command } from 'commander';
import { collect, positiveWholeNumber } from './arguments.js';

export interface PluginFlags {
  readonly plugin?: readonly string[];
}

export interface ExecutionFlags extends PluginFlags {
  readonly workers?: number;
}

export function addPluginFlag(command: Command): Command {
  return command
    .optionsGroup('Plugins:')
    .option(
      '--plugin <module>',
      'a .ts or .mjs file, or an installed package; repeatable',
      collect,
    );
}

export function addExecutionFlags(command: Command): Command {
  return addPluginFlag(command)
    .optionsGroup('Where it runs:')
    .option('--workers <n>', 'threads (default: every core, when it pays)', positiveWholeNumber);
}

/** Puts the app together as the flags ask, and closes it afterwards. */
export async function withApp<T>(
  flags: ExecutionFlags,
  use: (app: Eigenshield) => T | Promise<T>,
): Promise<T> {
  const plugins = await loadPlugins(flags.plugin ?? []);
  const app = createEigenshield({ plugins, workers: flags.workers });
  try {
    return await use(app);
  } finally {
    await app.close();
  }
}
