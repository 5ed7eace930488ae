// What simpler rules would have averted, to hold a plan's cases against.
import { thinned } from '@eigenshield/common';
import { deriveSeed } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { kneeOf } from '@eigenshield/report';
import {
  asksForFront,
  type CaseBaseline,
  type GraphPlan,
  type GraphResult,
} from '@eigenshield/results';
import { baselinePlans, type BaselineSolving, coarse, defaultBaselines } from './baselines.js';
import type { CaseCounter } from './cases.js';
import { planSize } from './plan-size.js';

/** On more items than this, each draw and each count takes so long that there are fewer. */
const MOST_ITEMS_FOR_MANY = 5000;

const EFFORT = {
  many: { costs: 40, budgets: 1000, draws: { plan: 100, front: 30 } },
  few: { costs: 15, budgets: 100, draws: { plan: 20, front: 5 } },
};

/** An entry for each of the result's plans, or for some of a long front's: the baseline's plan within that cost. */
export async function caseBaseline(
  name: string,
  found: GraphResult,
  { counter, graph, size }: { counter: CaseCounter; graph: Graph; size: number },
  solving: BaselineSolving,
  report: (fraction: number) => void,
): Promise<CaseBaseline> {
  const { settings, front } = found;
  const effort = EFFORT[size > MOST_ITEMS_FOR_MANY ? 'few' : 'many'];
  const isFront = asksForFront(settings);
  const draws = name === 'random' ? effort.draws[isFront ? 'front' : 'plan'] : undefined;
  const isBlind = defaultBaselines(graph).includes(name);
  const solver = coarse(name, effort.budgets / (draws ? 5 : 1), solving.optimiser);
  const runs: GraphResult['front'][] = [];
  for (let draw = 0; draw < (draws ?? 1); draw++) {
    const seed = draws ? deriveSeed(settings.seed, `draw ${draw}`) : settings.seed;
    runs.push(
      await baselinePlans(solver, found, solving, {
        seed,
        ...(isBlind && { objective: planSize() }),
      }),
    );
  }

  const costs = [...new Set(front.map(({ values }) => values.cost))];
  // A page opens with the knee.
  const spread = thinned(front, effort.costs, ({ cases }) => cases!.mean);
  const shown = new Set([...spread, kneeOf(found)].map((plan) => plan?.values.cost));
  const limits = isFront ? costs.filter((cost) => shown.has(cost)) : [Infinity];
  const entries: CaseBaseline['front'][number][] = [];
  for (const limit of limits) {
    const plans = runs.map((run) => dearestWithin(run, limit));
    const meanCost = plans.reduce((total, { values }) => total + values.cost, 0) / plans.length;
    const { cases, testedCases } = await counter.casesOf(...plans);
    entries.push({
      cost: isFront ? limit : meanCost,
      cases: cases!,
      ...(testedCases && { testedCases }),
    });
    report(entries.length / limits.length);
  }
  return { solver: name, ...(draws && { draws }), front: entries };
}

function dearestWithin(
  front: GraphResult['front'],
  cost: number,
): Pick<GraphPlan, 'nodes' | 'values'> {
  return front.findLast(({ values }) => values.cost <= cost) ?? { nodes: [], values: { cost: 0 } };
}
