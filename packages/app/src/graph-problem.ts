import {
  InputError,
  parseOptions,
  type ProblemSpec,
  type Spec,
  toSpec,
  z,
} from '@eigenshield/core';
import {
  counted,
  createIntervention,
  excludedItems,
  type Graph,
  type Intervention,
  itemCosts,
  positionsOf,
  subjectOf,
  withImmune,
} from '@eigenshield/graphs';
import type { SolveOptions } from '@eigenshield/results';

/** The options of `solve` that say what the problem is, rather than how to run. */
export const PROBLEM_OPTIONS = [
  'objective',
  'choose',
  'groupBy',
  'efficacy',
  'cost',
  'edgeCosts',
  'exclude',
  'excludeEdges',
  'immune',
  'constraints',
  'k',
  'budget',
  'lambda',
  'ratio',
  'target',
] as const;

export type ProblemOptions = Pick<SolveOptions, (typeof PROBLEM_OPTIONS)[number]>;

const targetOptions = z
  .strictObject({
    lambda: z.number().nonnegative().optional(),
    ratio: z.number().positive().optional(),
    target: z.number().optional(),
  })
  .refine(
    (ways) => Object.values(ways).filter((way) => way !== undefined).length <= 1,
    'give just one of lambda, ratio and target',
  );

/** Puts a question about a graph, in the user's ids, as a problem over items. */
export function graphProblem(graph: Graph, options: ProblemOptions): ProblemSpec {
  const { objective = 'eigen-drop', constraints = [], k, budget } = options;
  const benefits = [objective].flat().map(toSpec);
  if (benefits.length === 0) throw new InputError('Name an objective to set against cost.');
  const intervention = interventionFor(graph, options);
  const { size, choose } = intervention;
  const excluded = excludedItems(intervention, options);
  const available = size - excluded.length;
  if (k !== undefined && k > available) {
    const others = intervention.graph.immune ? 'immune or excluded' : 'excluded';
    const which =
      excluded.length > 0 ? ` that ${available === 1 ? 'is' : 'are'} not ${others}` : '';
    throw new InputError(
      `k is ${k}, but the graph has only ${counted(available, choose.slice(0, -1))}${which}.`,
    );
  }
  const target = targetOf(options, benefits);
  return {
    subject: subjectOf(intervention),
    size,
    objectives: [{ name: 'cost' }, ...benefits],
    costs: itemCosts(intervention, graph, options),
    excluded,
    k,
    budget,
    ...(target && { target }),
    ...([constraints].flat().length > 0 && { constraints: [constraints].flat().map(toSpec) }),
  };
}

/** On what is left to protect: the graph without the edges of the immune. */
export function interventionFor(graph: Graph, options: ProblemOptions): Intervention {
  return createIntervention(withImmune(graph, distinctPositions(graph, options.immune)), options);
}

export function distinctPositions(graph: Graph, ids: readonly string[] = []): number[] {
  return [...new Set(positionsOf(graph, ids))];
}

/** The eigen-drop's range ends at λ, so what remains of it is the λ that a plan leaves. */
function targetOf(options: ProblemOptions, benefits: readonly Spec[]): ProblemSpec['target'] {
  const given = { lambda: options.lambda, ratio: options.ratio, target: options.target };
  const { lambda, ratio, target } = parseOptions('solve', targetOptions, given);
  if (target !== undefined) return { value: target };
  if (lambda === undefined && ratio === undefined) return undefined;
  if (benefits.length > 1 || benefits[0].name !== 'eigen-drop') {
    throw new InputError(
      `A target on ${ratio === undefined ? 'λ' : 'the ratio'} needs eigen-drop as the one ` +
        'objective. For another objective, give the value to reach with --target.',
    );
  }
  return lambda === undefined ? { remaining: 1 / ratio!, isStrict: true } : { remaining: lambda };
}
