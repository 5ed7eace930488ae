import { defineConstraint, type Plan, z } from '@eigenshield/core';
import { graphOf } from '../graph.js';
import { partitionBy } from './attributes.js';

export const quota = defineConstraint({
  name: 'quota',
  summary: 'At most so many nodes for each value of an attribute. Nodes without a value are free.',
  hereditary: true,
  options: z.strictObject({
    attribute: z.string().describe('The node attribute, such as class.'),
    limit: z.int().nonnegative().describe('The most nodes that may share a value.'),
  }),
  create({ problem }, { attribute, limit }) {
    const { partOf } = partitionBy(graphOf(problem), attribute);
    const countsIn = (plan: Plan): Map<number, number> => {
      const counts = new Map<number, number>();
      for (const node of plan) {
        if (partOf[node] >= 0) counts.set(partOf[node], (counts.get(partOf[node]) ?? 0) + 1);
      }
      return counts;
    };
    return {
      allows: (plan) => [...countsIn(plan).values()].every((count) => count <= limit),
      canAddTo(plan) {
        const counts = countsIn(plan);
        return (node) => partOf[node] < 0 || (counts.get(partOf[node]) ?? 0) < limit;
      },
      upperBound(weights) {
        const counts = new Map<number, number>();
        let sum = 0;
        for (const node of [...weights.keys()].sort((a, b) => weights[b] - weights[a])) {
          const count = (counts.get(partOf[node]) ?? 0) + 1;
          counts.set(partOf[node], count);
          if (partOf[node] < 0 || count <= limit) sum += weights[node];
        }
        return sum;
      },
    };
  },
});
