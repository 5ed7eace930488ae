import { defineObjective, graphOf } from 'eigenshield';

export const contactsCut = defineObjective({
  name: 'contacts-cut',
  summary: 'The number of edges that touch an immunised node.',
  sense: 'max',
  create({ problem }) {
    const { offsets, neighbours, edgeCount } = graphOf(problem);
    return {
      range: [0, edgeCount],
      evaluate(plan) {
        const immunised = new Set(plan);
        let edges = 0;
        for (const node of plan) {
          for (const other of neighbours.subarray(offsets[node], offsets[node + 1])) {
            edges += immunised.has(other) ? 0.5 : 1;
          }
        }
        return edges;
      },
    };
  },
});
