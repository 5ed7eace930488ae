import { blame, InputError, PluginError } from '../errors.js';
import type { Catalogue, Configured } from '../plugins/catalogue.js';
import type { Objective, ObjectiveDefinition } from '../problem/objective.js';
import type { Plan, Problem, ProblemSpec, SearchSpace } from '../problem/problem.js';
import { createRandom, deriveSeed } from '../random.js';
import { isWork, type Work } from '../work.js';
import { PlanCache } from './plan-cache.js';

type ConfiguredObjective = Configured<ObjectiveDefinition>;

interface Spaces {
  readonly space: SearchSpace;
  /** The space as one objective gets it. */
  problemFor(objective: ConfiguredObjective, space: SearchSpace): SearchSpace;
}

export function configureObjectives(
  catalogue: Catalogue,
  { objectives }: ProblemSpec,
): ConfiguredObjective[] {
  if (objectives.length === 0) throw new InputError('A problem needs at least one objective.');
  const configured = objectives.map((spec) =>
    catalogue.configure<ObjectiveDefinition>('objective', spec),
  );
  const names = configured.map(({ definition }) => definition.name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated) throw new InputError(`The objective "${repeated}" is given twice.`);
  return configured;
}

/** A problem's objectives, ready to give plans their values. */
export class Scorer {
  readonly cache = new PlanCache();
  readonly problem: Problem;
  readonly isCostly: boolean;

  private constructor(
    space: SearchSpace,
    private readonly configured: readonly ConfiguredObjective[],
    private readonly objectives: readonly Objective[],
  ) {
    this.isCostly = configured.some(({ definition }) => definition.costly);
    this.problem = {
      ...space,
      objectives: configured.map(({ definition: { name, sense, computes } }, index) => {
        const { tolerance = 0, range } = objectives[index];
        return {
          name,
          sense,
          ...(computes && { computes }),
          tolerance,
          ...(range && { range: [range[0], range[1]] as const }),
        };
      }),
    };
  }

  static *create(
    spaces: Spaces,
    configured: readonly ConfiguredObjective[],
    seed: number,
  ): Work<Scorer> {
    const objectives: Objective[] = [];
    for (const component of configured) {
      const { definition, services, options, title } = component;
      const problem = spaces.problemFor(component, spaces.space);
      const random = createRandom(deriveSeed(seed, definition.name));
      try {
        const created = definition.create({ problem, random, services }, options);
        const objective = isWork(created) ? yield* created : created;
        if (typeof objective?.evaluate !== 'function') {
          throw new Error('create must return an object with an evaluate function.');
        }
        if (definition.sense !== 'min' && definition.sense !== 'max') {
          throw new Error('its sense must be "min" or "max".');
        }
        objectives.push(objective);
      } catch (error) {
        throw blame(title, error);
      }
    }
    return new Scorer(spaces.space, configured, objectives);
  }

  /** The plan must be ascending and feasible. */
  *valuesOf(plan: Plan): Work<readonly number[]> {
    const known = this.cache.get(plan);
    if (known) return known;
    const values: number[] = [];
    for (let index = 0; index < this.objectives.length; index++) {
      const { title, isTrusted } = this.configured[index];
      try {
        const answer = this.objectives[index].evaluate(isTrusted ? plan : [...plan]);
        values.push(isWork(answer) ? yield* answer : answer);
      } catch (error) {
        throw blame(title, error);
      }
      if (!Number.isFinite(values[index])) {
        const items = `${plan.slice(0, 10).join(', ')}${plan.length > 10 ? ', …' : ''}`;
        throw new PluginError(
          `${title} gave ${values[index]} for the plan [${items}]; it must give a finite number.`,
        );
      }
    }
    this.cache.set(plan, values);
    return values;
  }
}
