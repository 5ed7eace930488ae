import { defineConstraint, graphOf } from 'eigenshield';

export const apart = defineConstraint({
  name: 'apart',
  summary: 'No two immunised nodes are neighbours.',
  hereditary: true,
  create({ problem }) {
    const { offsets, neighbours } = graphOf(problem);
    return {
      allows(plan) {
        const immunised = new Set(plan);
        const touches = (node: number) =>
          neighbours
            .subarray(offsets[node], offsets[node + 1])
            .some((other) => immunised.has(other));
        return !plan.some(touches);
      },
    };
  },
});
