// What is written down about a run: in its result, and in its checkpoint.
import { createHash } from 'node:crypto';
import { copyOf, DEFAULT_SEED, type ProblemSpec, type Solver, toSpec } from '@eigenshield/core';
import { defaultCost, fingerprint, type Graph, interventionOf } from '@eigenshield/graphs';
import type { RunSettings, SolveOptions } from '@eigenshield/results';
import { distinctPositions, graphProblem } from './graph-problem.js';

export function runSettings(
  graph: Graph,
  problem: ProblemSpec,
  solver: string | Solver,
  options: SolveOptions,
): RunSettings {
  const { choose, efficacy, groups } = interventionOf({ subject: problem.subject });
  const { k, budget, lambda, ratio, target, evaluations, seconds } = options;
  const { cost = defaultCost(choose), edgeCosts, excludeEdges = [], groupBy } = options;
  const idsOf = (names?: readonly string[]): string[] =>
    distinctPositions(graph, names).map((node) => graph.ids[node]);
  const exclude = groups ? [...new Set(options.exclude)] : idsOf(options.exclude);
  const immune = idsOf(options.immune);
  return {
    // Copies, because a plugin may be handed parts of its options as they are.
    solver: copyOf(toSpec(solver)),
    objectives: copyOf(problem.objectives.map(toSpec)),
    seed: options.seed ?? DEFAULT_SEED,
    k,
    budget,
    lambda,
    ratio,
    target,
    ...(graph.directed && { directed: true }),
    ...(choose !== 'nodes' && { choose }),
    ...(groupBy !== undefined && { groupBy }),
    ...(efficacy < 1 && { efficacy }),
    cost: typeof cost === 'object' || edgeCosts ? 'custom' : cost,
    exclude,
    ...(excludeEdges.length > 0 && { excludeEdges: copyOf(excludeEdges) }),
    immune: immune.length > 0 ? immune : undefined,
    constraints: copyOf(problem.constraints?.map(toSpec)),
    evaluations,
    seconds,
  };
}

/** All that decides the outcome of `solve`, in short: the purpose to give `openCheckpoint`. */
export function describeRun(
  graph: Graph,
  solver: string | Solver,
  options: SolveOptions = {},
): object {
  const problem = graphProblem(graph, options);
  const { objectives, exclude, immune, ...settings } = runSettings(graph, problem, solver, options);
  const readsAttributes =
    (settings.constraints ?? settings.groupBy) !== undefined ||
    objectives.some(({ name }) => name === 'simulator');
  return {
    graph: fingerprint(graph),
    ...settings,
    cost: hashOf(Float64Array.from(problem.costs ?? [])),
    objective: objectives.slice(1),
    exclude: exclude.toSorted(),
    immune: immune?.toSorted(),
    attributes: readsAttributes ? hashOf(JSON.stringify([...graph.attributes])) : undefined,
    solver: { name: settings.solver.name, options: settings.solver.options ?? {} },
    seeds:
      options.seeds &&
      hashOf(
        JSON.stringify(options.seeds.map(({ nodes, edges, groups }) => edges ?? groups ?? nodes)),
      ),
  };
}

function hashOf(content: string | Float64Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}
