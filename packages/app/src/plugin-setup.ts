import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { defineService, type Plugin, type PluginSetup } from '@eigenshield/core';
import { commandWords, describeCommand } from '@eigenshield/simulator';

/** What an app's results and checkpoints record of its plugins. */
export const AppSetup = defineService<PluginSetup>('plugin-setup');

/** The user's own code. Only the command line or a program can name it: no file or job does. */
export interface Extensions {
  readonly plugins?: readonly Plugin[];
  /** The program behind the objective `simulator`: `'python3 model.py'`, or a list of its words. */
  readonly simulator?: string | readonly string[];
}

export function describeExtensions(
  { plugins = [], simulator }: Extensions,
  { acrossMachines = false } = {},
): PluginSetup['plugins'][number][] {
  const programs =
    simulator === undefined ? [] : [describeCommand(commandWords(simulator), { acrossMachines })];
  return [...describePlugins(plugins), ...programs];
}

/** Each plugin's name and hash: by file, or one by one for those that were passed as values. */
function describePlugins(plugin: Plugin): PluginSetup['plugins'] {
  if ('load' in plugin) {
    const { name, code } = plugin.identity ?? { name: 'inversify module', code: '' };
    return [{ name, hash: hashOf([code]) }];
  }
  if (!('source' in plugin)) return plugin.flatMap(describePlugins);
  const { source, name = basename(source), hash = hashOfModule(source) } = plugin;
  return [{ name, hash }];
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`](\.\.?(?:\/[^'"`\n]*)?)['"`]/g;
const ENDINGS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts', '.json'];

/** A hash of a module and of every file that it imports by a relative path, directly or not. */
export function hashOfModule(entry: string): string {
  const files = new Set(isFile(entry) ? [entry] : []);
  const texts: string[] = [];
  for (const file of files) {
    // A checkout on Windows has other line ends, and is the same plugin.
    const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    texts.push(text);
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
      const imported = filesMeantBy(resolve(dirname(file), specifier)).find(isFile);
      if (imported) files.add(imported);
    }
  }
  return hashOf(texts);
}

/** An import may leave out its ending or name a folder, and TypeScript writes `.js` for `.ts`. */
function filesMeantBy(path: string): string[] {
  const completed = [path, resolve(path, 'index')].flatMap((stem) =>
    ENDINGS.map((end) => stem + end),
  );
  return [path, path.replace(/(?<=\.[mc]?)js$/, 'ts'), ...completed];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function hashOf(texts: readonly string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('hex');
}
