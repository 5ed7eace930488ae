import { defineConstraint, type Plan, z } from '@eigenshield/core';
import { partitionBy } from '../nodes/attributes.js';
import { interventionOf } from './intervention.js';
import { nodesOfItem } from './item-lists.js';

export const quota = defineConstraint({
  name: 'quota',
  summary: 'At most so many nodes for each value of an attribute. Nodes without a value are free.',
  hereditary: true,
  options: z.strictObject({
    attribute: z.string().describe('The node attribute, such as class.'),
    limit: z
      .int()
      .nonnegative()
      .describe('The most nodes that may share a value; or for edges, the most that may touch it.'),
  }),
  create({ problem }, { attribute, limit }) {
    const intervention = interventionOf(problem);
    const { partOf } = partitionBy(intervention.graph, attribute);
    const known = Array.from<readonly number[] | undefined>({ length: intervention.size });

    /** The values that an item counts towards: a group once for each member, and an edge once. */
    const partsOf = (item: number): readonly number[] => {
      if (known[item]) return known[item];
      const nodes = nodesOfItem(intervention, item);
      const parts = nodes.map((node) => partOf[node]).filter((part) => part >= 0);
      return (known[item] = intervention.choose === 'edges' ? [...new Set(parts)] : parts);
    };
    const countsIn = (plan: Plan): Map<number, number> => {
      const counts = new Map<number, number>();
      for (const item of plan) {
        for (const part of partsOf(item)) counts.set(part, (counts.get(part) ?? 0) + 1);
      }
      return counts;
    };
    return {
      allows: (plan) => [...countsIn(plan).values()].every((count) => count <= limit),
      canAddTo(plan) {
        const counts = countsIn(plan);
        const hasRoom = (part: number, more: number): boolean =>
          (counts.get(part) ?? 0) + more <= limit;
        return (item) => {
          const parts = partsOf(item);
          if (parts.length === 1) return hasRoom(parts[0], 1);
          return [...countsIn([item])].every(([part, more]) => hasRoom(part, more));
        };
      },
      // A relaxation, in which each item counts once, towards its first value alone.
      upperBound(weights) {
        const counts = new Map<number, number>();
        let sum = 0;
        for (const item of [...weights.keys()].sort((a, b) => weights[b] - weights[a])) {
          const [part = -1] = partsOf(item);
          const count = (counts.get(part) ?? 0) + 1;
          counts.set(part, count);
          if (part < 0 || count <= limit) sum += weights[item];
        }
        return sum;
      },
    };
  },
});
