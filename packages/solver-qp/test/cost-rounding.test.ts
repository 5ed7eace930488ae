import { roundCost } from '@eigenshield/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { qp } from '../src/index.js';
import { graphWhere, optimiser, problemOn } from './support.js';

const LEAVES = 6;
/** Added exactly, as whole numbers, and rounded once. */
const total = (costs: number[]) =>
  Number(costs.reduce((sum, cost) => sum + BigInt(cost * 2 ** 80), 0n)) / 2 ** 80;

/** Costs whose sum is halfway between two numbers of 12 digits: the order of adding decides. */
const borderlineCosts = fc
  .array(fc.noBias(fc.integer({ min: 2, max: 1e6 })), {
    minLength: LEAVES - 1,
    maxLength: LEAVES - 1,
  })
  .map((draws) => draws.map((draw) => Math.sqrt(draw) / 1000))
  .map((costs) => [7.000000000005 - total(costs), ...costs]);

/** Each leaf covers as much as any other. The hub is excluded. */
const leavesOfStar = (costs: number[]) => ({
  ...problemOn(graphWhere(LEAVES + 1, (a) => a === LEAVES)),
  costs: [...costs, 1],
  excluded: [LEAVES],
});

describe('qp, where the order of adding changes a rounded cost', () => {
  it('proves the front', async () => {
    await fc.assert(
      fc.asyncProperty(borderlineCosts, async (costs) => {
        const { front, proven } = await optimiser.solve(leavesOfStar(costs), qp()).result;
        expect([front.length, proven]).toEqual([LEAVES + 1, true]);
      }),
      { numRuns: 40 },
    );
  });

  it('takes all that a budget affords, and no more', async () => {
    const budget = 7;
    await fc.assert(
      fc.asyncProperty(borderlineCosts, async (costs) => {
        const { front } = await optimiser.solve({ ...leavesOfStar(costs), budget }, qp()).result;
        expect(front[0].items).toHaveLength(
          roundCost(total(costs)) <= budget ? LEAVES : LEAVES - 1,
        );
      }),
      { numRuns: 40 },
    );
  });
});
