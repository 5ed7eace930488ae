import { InputError, type ProblemSpec, toSpec } from '@eigenshield/core';
import { costsOf, type Graph, positionsOf } from '@eigenshield/graphs';
import type { SolveOptions } from '@eigenshield/results';

export type ProblemOptions = Pick<SolveOptions, 'objective' | 'cost' | 'exclude' | 'k' | 'budget'>;

/** Puts a question about a graph, in the user's ids, as a problem over positions. */
export function graphProblem(graph: Graph, options: ProblemOptions): ProblemSpec {
  const { objective = 'eigen-drop', cost = 'degree', exclude = [], k, budget } = options;
  const benefits = [objective].flat().map(toSpec);
  if (benefits.length === 0) throw new InputError('Name an objective to set against cost.');
  const excluded = [...new Set(positionsOf(graph, exclude))];
  const available = graph.nodeCount - excluded.length;
  if (k !== undefined && k > available) {
    const which = excluded.length > 0 ? ' that are not excluded' : '';
    throw new InputError(`k is ${k}, but the graph has only ${available} nodes${which}.`);
  }
  return {
    subject: graph,
    size: graph.nodeCount,
    objectives: [{ name: 'cost' }, ...benefits],
    costs: costsOf(graph, cost),
    excluded,
    k,
    budget,
  };
}
