import { type Container, ContainerModule, type ContainerModuleLoadOptions } from 'inversify';
import { blame, PluginError } from '../errors.js';
import { defineService, type Plugin } from './service.js';

/** The services that plugins other than the trusted ones have replaced or wrapped. */
export const ReboundServices = defineService<ReadonlySet<unknown>>('rebound-services');

/** Those, and the services that are made from them: whatever they are handed may reach a plugin. */
export const ExposedServices = defineService<ReadonlySet<unknown>>('exposed-services');

/** For each service, those that are made from it. */
export type Dependents = Map<unknown, unknown[]>;

export function withDependents(
  services: ReadonlySet<unknown>,
  dependents: Dependents,
): Set<unknown> {
  const all = new Set(services);
  for (const service of all) for (const other of dependents.get(service) ?? []) all.add(other);
  return all;
}

interface Origin {
  readonly isTrusted: boolean;
  readonly rebound: Set<unknown>;
  readonly dependents: Dependents;
  readonly source?: string;
}

/** Loads plugins in order. Each service that one of them replaces or wraps is added to `rebound`. */
export function loadInto(container: Container, plugin: Plugin, origin: Origin): void {
  const { source, isTrusted, rebound, dependents } = origin;
  const onNeeds = (service: symbol, needs: readonly symbol[]): void => {
    for (const need of needs) dependents.set(need, [...(dependents.get(need) ?? []), service]);
  };
  const title = source === undefined ? 'A plugin' : `The plugin ${source}`;
  if (Array.isArray(plugin)) {
    for (const inner of plugin) loadInto(container, inner, origin);
  } else if (Object(plugin) === plugin && 'plugins' in plugin) {
    loadInto(container, plugin.plugins, { ...origin, source: plugin.source });
  } else if (Object(plugin) === plugin && 'load' in plugin) {
    try {
      const load = (options: ContainerModuleLoadOptions): void | Promise<void> =>
        plugin.load({ ...recordingInto(rebound, options), source, isTrusted, onNeeds });
      container.load(new ContainerModule(load));
    } catch (error) {
      throw blame(title, error);
    }
  } else {
    throw new PluginError(
      `${title} is neither an inversify module nor made by defineSolver, defineObjective, ` +
        'defineOperator or provide. Pass a solver itself, without calling it.',
    );
  }
}

const REBINDING = ['rebind', 'rebindAsync', 'unbind', 'unbindAsync', 'onActivation'] as const;

function recordingInto(
  rebound: Set<unknown>,
  options: ContainerModuleLoadOptions,
): ContainerModuleLoadOptions {
  const recorders = REBINDING.map((method) => [
    method,
    (service: unknown, ...rest: unknown[]): unknown => {
      rebound.add(service);
      return Reflect.apply(options[method], options, [service, ...rest]);
    },
  ]);
  return { ...options, ...Object.fromEntries(recorders) };
}
