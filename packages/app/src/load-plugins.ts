import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { InputError, type Plugin, PluginError, type PluginFile } from '@eigenshield/core';
import type { Jiti } from 'jiti';
import { entryFiles } from './installation.js';
import { hashOfModule } from './plugin-setup.js';

/**
 * Loads plugins from files (TypeScript or JavaScript) or installed packages. A module's default
 * export is its plugin; without one, every export that is a plugin counts. Plugins loaded this way
 * also work on worker threads.
 */
export async function loadPlugins(modules: readonly string[]): Promise<PluginFile[]> {
  if (modules.length === 0) return [];
  const { createJiti } = await import('jiti');
  const loader = createJiti(join(process.cwd(), 'index.js'), {
    // A plugin can then import Eigenshield wherever it lies, and gets this very copy.
    alias: entryFiles(),
    interopDefault: false,
  });
  const files: PluginFile[] = [];
  for (const [source, module] of new Map(
    modules.map((module) => [locate(loader, module), module]),
  )) {
    // Node loads a module once, so a file that is edited later still runs as it was then. Threads
    // inherit the hash.
    const key = `eigenshield plugin ${source}`;
    const hash = (getEnvironmentData(key) as string | undefined) ?? hashOfModule(source);
    const exported = await loader
      .import<Record<string, unknown>>(source)
      .catch((error: unknown) => {
        const reason = (error instanceof Error ? error.message : String(error)).split(
          '\nRequire',
        )[0];
        const message = `The plugin ${source} failed to load: ${reason.replaceAll(/\s+/g, ' ')}`;
        throw new PluginError(message, { cause: error });
      });
    const plugins = isPlugin(exported.default)
      ? [exported.default]
      : Object.values(exported).filter(isPlugin);
    if (plugins.length === 0) {
      throw new PluginError(
        `${source} exports no plugin. Export what defineSolver, defineObjective, defineOperator ` +
          'or provide returns, or an inversify module.',
      );
    }
    setEnvironmentData(key, hash);
    const isPackage = !existsSync(module) && /^(@[\w.-]+\/)?\w[\w./-]*$/.test(module);
    files.push({ source, plugins, name: isPackage ? module : basename(source), hash });
  }
  return files;
}

function locate(loader: Jiti, module: string): string {
  const url = loader.esmResolve(existsSync(module) ? resolve(module) : module, { try: true });
  if (url?.startsWith('file:') && existsSync(fileURLToPath(url))) return fileURLToPath(url);
  throw new InputError(`Cannot find the plugin ${module}: it is no file or installed package.`);
}

function isPlugin(value: unknown): value is Plugin {
  if (Array.isArray(value)) return value.length > 0 && value.every(isPlugin);
  return typeof (value as { load?: unknown } | undefined)?.load === 'function';
}
