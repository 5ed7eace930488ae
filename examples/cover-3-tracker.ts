import { defineObjective } from 'eigenshield';
import { coverOf } from './cover-1-value.js';

export const cover = defineObjective({
  name: 'cover',
  summary: 'The same, with a tracker.',
  sense: 'max',
  create({ problem }) {
    const { needs, around, countsUnder, evaluate } = coverOf(problem);
    return {
      evaluate,
      track(plan) {
        const counts = countsUnder(plan);
        const held = new Uint8Array(problem.size);
        for (const item of plan) held[item] = 1;

        function change(item: number): number {
          let worth = 0;
          for (const node of around[item]) if (counts[node] === held[item]) worth += needs[node];
          return held[item] ? -worth : worth;
        }
        function toggle(item: number): void {
          tracker.value += change(item);
          held[item] ^= 1;
          for (const node of around[item]) counts[node] += held[item] ? 1 : -1;
        }
        const tracker = { value: evaluate(plan), change, add: toggle, drop: toggle };
        return tracker;
      },
    };
  },
});
