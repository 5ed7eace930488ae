import {
  createRandom,
  defineSolver,
  type Optimiser,
  type Plan,
  type Plugin,
  type ProblemSpec,
  type ScoredPlan,
} from '@eigenshield/core';
import { type Graph, graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { assemble } from '../eigenshield.js';
import { graphProblem, type ProblemOptions } from '../graph-problem.js';

export interface CheckOptions {
  /** The plugins to load beside the built-in ones: the one under test, and any that it needs. */
  readonly plugins?: readonly Plugin[];
}

export function optimiserWith({ plugins = [] }: CheckOptions, ...more: Plugin[]): Optimiser {
  return assemble({ plugins: [...plugins, ...more], workers: 1 });
}

export function randomGraph(nodes: number): Graph {
  return sampleGraph('erdos-renyi', { nodes, edges: 3 * nodes, seed: 1 });
}

/** Problems small enough to enumerate, each awkward in its own way. */
export function awkwardProblems(
  objective: ProblemOptions['objective'],
): Record<string, ProblemSpec> {
  const random = createRandom(1);
  const ends = ['ab', 'ac', 'ad', 'bc', 'cd', 'de', 'fg', 'fh', 'gh'];
  const nodes = 'abcdefghi'.split('');
  const plain = graphFromEdges(
    ends.map((pair) => [pair[0], pair[1]]),
    { nodes },
  );
  const weighted = graphFromEdges(ends.map((pair) => [pair[0], pair[1], 0.5 + random.next()]));
  const cost = new Map(nodes.map((id) => [id, random.pick([0, 0.1, 0.2, 1.5])]));
  return {
    'a disconnected graph': graphProblem(plain, { objective }),
    'a weighted graph': graphProblem(weighted, { objective }),
    'a graph without edges': graphProblem(graphFromEdges([], { nodes }), { objective }),
    'fractional and zero costs': graphProblem(plain, { objective, cost }),
    'excluded nodes': graphProblem(plain, { objective, exclude: ['a', 'c', 'g'] }),
  };
}

/** Scores plans in the order given, in a run of their own. */
export async function scoreInOrder(
  options: CheckOptions,
  problem: ProblemSpec,
  plans: readonly Plan[],
): Promise<ScoredPlan[]> {
  let scored: ScoredPlan[] = [];
  const probe = defineSolver({
    name: 'conformance-probe',
    summary: 'Scores the plans that a check gives it.',
    *search() {
      scored = yield plans;
    },
  });
  await optimiserWith(options, probe).solve(problem, probe()).result;
  return scored;
}

export function everyPlan({ size, excluded = [] }: ProblemSpec): Plan[] {
  let plans: Plan[] = [[]];
  for (let item = 0; item < size; item++) {
    if (!excluded.includes(item)) plans = plans.flatMap((plan) => [plan, [...plan, item]]);
  }
  return plans;
}

/** Names the case in the error of a check that goes through several. */
export async function inCase(name: string, check: () => Promise<unknown>): Promise<void> {
  try {
    await check();
  } catch (error) {
    throw new Error(`With ${name}: ${(error as Error).message}`, { cause: error });
  }
}
