import { CompensatedSum } from '@eigenshield/common';
import { defineOperator, type Plan } from '@eigenshield/core';
import { ascending, merge } from '../plans.js';
import { Repair } from './kinds.js';
import { sampleExactly, sampleOutside } from './sampling.js';

const atRandom = defineOperator(Repair, {
  name: 'random',
  summary: 'Drops random items to meet the budget; drops or adds them to hold exactly k.',
  create({ problem, random }) {
    const { k, budget, candidates, costs } = problem;

    const resize = (plan: Plan, size: number): Plan => {
      if (plan.length >= size) return plan.length > size ? sampleExactly(plan, size, random) : plan;
      const extra = new Set<number>();
      while (plan.length + extra.size < size) {
        extra.add(sampleOutside(plan, candidates, random) as number);
      }
      return merge(plan, ascending([...extra]), () => true);
    };

    const cheapen = (plan: Plan): Plan => {
      if (problem.affords(problem.costOf(plan))) return plan;
      let spent = new CompensatedSum();
      const kept = random.shuffle(plan).filter((item) => {
        const fits = problem.affords(spent.value + costs[item]);
        if (fits) spent = spent.plus(costs[item]);
        return fits;
      });
      return ascending(kept);
    };

    if (k !== undefined) return (plan) => resize(plan, k);
    return budget === undefined ? (plan) => plan : cheapen;
  },
});

export const repairs = [atRandom];
