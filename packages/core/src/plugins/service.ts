import type { ContainerModuleLoadOptions } from 'inversify';

/** An inversify module, anything made by a `define…` function or `provide`, or a list of them. */
export type Plugin = PluginModule | PluginFile | readonly Plugin[];

export interface PluginModule {
  load(
    options: ContainerModuleLoadOptions & {
      readonly source?: string;
      readonly isTrusted?: boolean;
      /** Told which services a service is made from. */
      readonly onNeeds?: (service: symbol, needs: readonly symbol[]) => void;
    },
  ): void | Promise<void>;
  /** For a plugin that has no file: what results call it, and the code that its hash covers. */
  readonly identity?: { readonly name: string; readonly code: string };
}

/** Plugins with the module that they came from, which errors name and workers load. */
export interface PluginFile {
  readonly source: string;
  readonly plugins: readonly Plugin[];
  /** What results call it, and a hash of its code as it was loaded. */
  readonly name?: string;
  readonly hash?: string;
}

/** An inversify service identifier that remembers its service's type. */
export type Service<T> = symbol & { readonly type?: T };

export type Needs = Readonly<Record<string, Service<unknown>>>;

export type Services<N extends Needs> = {
  readonly [Name in keyof N]: N[Name] extends Service<infer T> ? T : never;
};

export function defineService<T>(name: string): Service<T> {
  return Symbol.for(`eigenshield.${name}`);
}

export function serviceName(service: unknown): string {
  const name =
    typeof service === 'function' ? service.name : ((service as symbol).description ?? service);
  return String(name).replace(/^eigenshield\./, '');
}

/**
 * A plugin that supplies a service, in place of any earlier supplier. To wrap that earlier one,
 * name the service itself among the `needs`.
 */
export function provide<T, N extends Needs = {}>(
  service: Service<T>,
  create: (services: Services<N>) => NoInfer<T>,
  needs?: N,
): PluginModule {
  return {
    identity: { name: `service ${serviceName(service)}`, code: String(create) },
    load({ bind, isBound, rebind, onActivation, onNeeds }) {
      const [supply, needed] = injecting(needs, create);
      onNeeds?.(service, needed);
      if (!needed.includes(service)) {
        const binding = isBound(service) ? rebind<T>(service) : bind<T>(service);
        binding.toResolvedValue(supply, needed).inSingletonScope();
      } else if (isBound(service)) {
        onActivation<T>(service, (context, earlier) =>
          supply(...needed.map((need) => (need === service ? earlier : context.get(need)))),
        );
      } else {
        throw new Error(
          `it wraps the service "${serviceName(service)}", which no earlier plugin supplies.`,
        );
      }
    },
  };
}

/** Arguments for inversify's `toResolvedValue` that hand services over by name. */
export function injecting<T, N extends Needs>(
  needs: N | undefined,
  create: (services: Services<N>) => T,
): [(...resolved: unknown[]) => T, symbol[]] {
  const entries = Object.entries<symbol>(needs ?? {});
  const byName = (resolved: unknown[]): Services<N> =>
    Object.fromEntries(entries.map(([name], at) => [name, resolved[at]])) as Services<N>;
  return [(...resolved) => create(byName(resolved)), entries.map(([, service]) => service)];
}
