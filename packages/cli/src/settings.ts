import { InputError, readPipeline, type Solver, type Spec } from '@eigenshield/core';

export interface SettingFlags {
  readonly objective?: readonly string[];
  /** Each `OPTION=VALUE` is the solver's, unless it starts with an objective's name and a dot. */
  readonly set?: readonly string[];
}

/** A solver by name or from a pipeline file, with its `--set` options. */
export async function solverFrom(nameOrFile: string, flags: SettingFlags): Promise<Solver> {
  const solver = /\.json$/i.test(nameOrFile)
    ? await readPipeline(nameOrFile)
    : { name: nameOrFile };
  return withSettings(solver, solverSettings(flags));
}

export function solverSettings({ set = [], objective = [] }: SettingFlags): string[] {
  return set.filter((setting) => !objective.some((name) => setting.startsWith(`${name}.`)));
}

export function objectivesFrom({ objective, set = [] }: SettingFlags): Spec[] | undefined {
  return objective?.map((name) => {
    const own = set.filter((setting) => setting.startsWith(`${name}.`));
    return withSettings(
      { name },
      own.map((setting) => setting.slice(name.length + 1)),
    );
  });
}

export function withSettings(spec: Spec, settings: readonly string[]): Spec {
  if (settings.length === 0) return spec;
  const entries = settings.map((setting): [string, unknown] => {
    const [, option, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (option === undefined) throw new InputError(`--set takes OPTION=VALUE, not "${setting}".`);
    return [option.trim(), parseValue(value)];
  });
  return { name: spec.name, options: { ...spec.options, ...Object.fromEntries(entries) } };
}

/** JSON, a list such as `1,2,4`, or else plain text. */
function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.includes(',') && !/^[[{]/.test(text) ? text.split(',').map(parseValue) : text;
  }
}
