import { workerData } from 'node:worker_threads';
import { PluginError } from '@eigenshield/core';
import { threadHandler } from '@eigenshield/executors';
import { assemble } from './eigenshield.js';
import type { ThreadSetup } from './execution.js';
import { loadPlugins } from './load-plugins.js';
import { hashOfModule } from './plugin-setup.js';

export default threadHandler(async () => {
  const { files, simulator } = workerData as ThreadSetup;
  const plugins = await loadPlugins(files);
  const edited = plugins.find(({ source, hash }) => hash !== hashOfModule(source));
  if (edited) {
    throw new PluginError(
      `The plugin ${edited.source} was edited after it was loaded. Start again.`,
    );
  }
  return assemble({ plugins, simulator, workers: 1 });
});
