import { defineObjective } from 'eigenshield';
import { coverOf } from './cover-1-value.js';

export const cover = defineObjective({
  name: 'cover',
  summary: 'The same, with gains.',
  sense: 'max',
  create({ problem }) {
    const { needs, around, countsUnder, evaluate } = coverOf(problem);
    return {
      evaluate,
      gains(plan) {
        const counts = countsUnder(plan);
        const held = new Set(plan);
        return new Float64Array(problem.size).map((_, item) => {
          // An item is worth the nodes that no other covers.
          const own = held.has(item) ? 1 : 0;
          return around[item].reduce(
            (sum, node) => sum + (counts[node] === own ? needs[node] : 0),
            0,
          );
        });
      },
    };
  },
});
