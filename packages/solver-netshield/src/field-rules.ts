// The rules of thumb of those who fight outbreaks, as baselines.
import { sourcesOf } from '@eigenshield/common';
import type { Requirement } from '@eigenshield/core';
import {
  arcsByItem,
  type Graph,
  interventionOf,
  needsNetwork,
  nodesOfItem,
} from '@eigenshield/graphs';
import { defineRanking } from './baselines.js';

function needsInGraph(member: 'infected' | 'directed', reason: string): Requirement {
  return {
    unmetBy: (problem) =>
      needsNetwork.unmetBy(problem) ?? (interventionOf(problem).graph[member] ? undefined : reason),
  };
}

/** Ring vaccination. A contact who can infect nobody else is still a case to prevent, so it comes last. */
export const ring = defineRanking(
  'ring',
  "Takes the known cases' contacts, by their exposure times their onward contacts.",
  ({ problem }) => {
    const intervention = interventionOf(problem);
    const { graph } = intervention;
    const isCase = new Set(graph.infected);
    const sources = sourcesOf(graph);
    const onward = new Float64Array(graph.nodeCount);
    graph.neighbours.forEach((target, arc) => {
      if (!isCase.has(target)) onward[sources[arc]] += strengthOf(graph, arc);
    });
    const { offsets, entries } = arcsByItem(intervention);
    return (item) =>
      entries.subarray(offsets[item], offsets[item + 1]).reduce((score, arc) => {
        const contact = graph.neighbours[arc];
        const isExposure = isCase.has(sources[arc]) && !isCase.has(contact);
        return isExposure ? score + strengthOf(graph, arc) * (onward[contact] || 1e-100) : score;
      }, 0);
  },
  [needsInGraph('infected', 'needs the known cases, which --infected gives.')],
);

/** A holding that both buys and sells much is the one that passes an infection on. */
export const inOutDegree = defineRanking(
  'in-out-degree',
  'Takes the items with the greatest in-degree times out-degree, or the same in weights.',
  ({ problem }) => {
    const intervention = interventionOf(problem);
    const { graph } = intervention;
    const sources = sourcesOf(graph);
    const [into, outOf] = [0, 1].map(() => new Float64Array(graph.nodeCount));
    graph.neighbours.forEach((target, arc) => {
      into[target] += graph.weights?.[arc] ?? 1;
      outOf[sources[arc]] += graph.weights?.[arc] ?? 1;
    });
    return (item) => {
      const nodes = nodesOfItem(intervention, item);
      if (intervention.choose === 'edges') return into[nodes[0]] * outOf[nodes[1]];
      return nodes.reduce((score, node) => score + into[node] * outOf[node], 0);
    };
  },
  [needsInGraph('directed', 'needs a network with direction, which --directed keeps.')],
);

/** With a disease, the chance that the arc passes it: T = βw / (βw + γ). Otherwise its weight. */
function strengthOf({ weights, disease }: Graph, arc: number): number {
  const weight = weights?.[arc] ?? 1;
  return disease ? (disease.beta * weight) / (disease.beta * weight + disease.gamma) : weight;
}
