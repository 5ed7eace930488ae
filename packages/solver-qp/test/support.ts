// The app starts HiGHS's threads.
import '@eigenshield/app';
import { createOptimiser, type Plugin, type Result } from '@eigenshield/core';
import { costsOf, type Graph, graphFromEdges } from '@eigenshield/graphs';
import { netShieldPlugin } from '@eigenshield/solver-netshield';
import { spectralPlugin } from '@eigenshield/spectral';
import { qpPlugin } from '../src/index.js';

export const optimiserWith = (...plugins: Plugin[]) =>
  createOptimiser({ plugins: [spectralPlugin, netShieldPlugin, qpPlugin, plugins] });

export const optimiser = optimiserWith();

export const objectives = ['cost', 'shield-value'];

export const problemOn = (graph: Graph) => ({
  size: graph.nodeCount,
  subject: graph,
  costs: costsOf(graph, 'degree'),
  objectives,
});

export const bestWithin = ({ front }: Result, budget: number) =>
  front.findLast(({ values }) => values.cost <= budget)!.values['shield-value'];

export function graphWhere(nodeCount: number, isEdge: (a: number, b: number) => boolean) {
  const nodes = [...Array(nodeCount).keys()];
  const pairs = nodes.flatMap((a) => nodes.slice(0, a).map((b): [number, number] => [a, b]));
  return graphFromEdges(
    pairs.filter(([a, b]) => isEdge(a, b)),
    { nodes },
  );
}
