import { graphFromEdges } from '@eigenshield/graphs';
import { kneeOf, pickPlan, remainingLambda, reportHtml } from '@eigenshield/report';
import { describe, expect, it } from 'vitest';
import { fivePlans, objective, plan, resultOf } from './fixtures.js';

const result = fivePlans();
const frontOf = (lambda: number, ...points: number[][]) =>
  resultOf(
    graphFromEdges([['a', 'b']]),
    lambda,
    points.map(([cost, drop]) => plan([], cost, drop)),
  );

describe('pickPlan', () => {
  it.each([
    [{ budget: 0 }, 0],
    [{ budget: 19.9 }, 10],
    [{ budget: 20 }, 20],
    [{ budget: 1e9 }, 100],
    [{ knee: true }, 20],
    [{ lambda: 11 }, 0],
    [{ lambda: 4 }, 20],
    [{ lambda: 3.999 }, 60],
    [{ lambda: 0 }, 100],
    [{ ratio: 0.09 }, 0],
    [{ ratio: 0.249 }, 20],
    [{ ratio: 0.25 }, 60],
    [{ ratio: 1e15 }, 100],
  ])('for %j gives the plan that costs %d', (choice, cost) => {
    expect(pickPlan(result, choice).values.cost).toBe(cost);
  });

  it.each([-1e-10, 1e-10])('is not swayed by a rounding error of %d in λ', (error) => {
    // The eigen-solver's error is a share of the λ that is left, so with none left only the last digit is off.
    const noisy = frontOf(5, [0, 0], [1, 3 + error], [2, 5 + 1e-5 * error]);
    expect(pickPlan(noisy, { lambda: 2 }).values.cost).toBe(1);
    expect(pickPlan(noisy, { ratio: 0.5 }).values.cost).toBe(2);
    expect(remainingLambda(noisy, noisy.front[2])).toBe(0);
  });

  it('names the nearest plan when none meets the target', () => {
    const part = { ...result, front: result.front.slice(1, 3) };
    const nearest = 'The nearest costs 20 and leaves λ = 4, a threshold of 0.25.';
    expect(() => pickPlan(part, { lambda: 1 })).toThrow(`λ down to 1. ${nearest}`);
    expect(() => pickPlan(part, { ratio: 0.3 })).toThrow(`above 0.3. ${nearest}`);
    expect(() => pickPlan(part, { budget: 5 })).toThrow('The cheapest costs 10.');
  });

  it('follows a benefit of which less is better, and then knows no λ', () => {
    const simulated = {
      ...result,
      objectives: [objective('cost', 'min'), objective('sir-size', 'min')],
      front: result.front.map(({ values, ...rest }) => ({
        ...rest,
        values: { cost: values.cost, 'sir-size': 30 - values['eigen-drop'] },
      })),
    };
    expect(pickPlan(simulated, { budget: 70 }).values.cost).toBe(60);
    expect(pickPlan(simulated, { knee: true }).values.cost).toBe(20);
    expect(() => pickPlan(simulated, { lambda: 3 })).toThrow('did not measure λ');
  });

  it.each([{}, { knee: true, budget: 3 }, { knee: false }])('refuses the choice %j', (choice) => {
    expect(() => pickPlan(result, choice)).toThrow('exactly one');
  });

  it('says so when the result has no plan', () => {
    expect(() => pickPlan(frontOf(1), { knee: true })).toThrow('holds no plan');
  });
});

describe('the knee', () => {
  it('of a square root lies a quarter of the way along, in any unit of cost', () => {
    for (const unit of [1, 1000]) {
      const points = Array.from({ length: 101 }, (_, at) => [at * unit, Math.sqrt(at)]);
      expect(kneeOf(frontOf(10, ...points)).values.cost).toBe(25 * unit);
    }
  });

  it('is absent from a straight front, where pick gives the plan that does most', () => {
    const straight = frontOf(3, [0, 0], [1, 1], [2, 2], [3, 3]);
    expect(kneeOf(straight)).toBeUndefined();
    expect(pickPlan(straight, { knee: true }).values.cost).toBe(3);
  });
});

describe('with two benefits that pull apart', () => {
  const withFairness = (...points: number[][]) =>
    fivePlans(undefined, {
      objectives: [
        objective('cost', 'min'),
        objective('fair', 'max'),
        objective('eigen-drop', 'max'),
      ],
      front: points.map(([cost, fair, drop]) => ({
        ...plan(cost > 0 ? ['a'] : [], cost, drop),
        values: { cost, fair, 'eigen-drop': drop },
      })),
    });

  it('measures the knee from the line between the ends, so it is never the empty plan', () => {
    const bent = withFairness([0, 10, 0], [60, 8, 6], [80, 2, 9], [100, 0, 10]);
    expect(kneeOf(bent).values.cost).toBe(60);
  });

  it('offers a plan that does something where there is no knee', async () => {
    const sagging = withFairness([0, 10, 0], [50, 2, 3], [100, 0, 10]);
    expect(kneeOf(sagging)).toBeUndefined();
    expect(pickPlan(sagging, { knee: true }).values.cost).toBe(50);
    expect(await reportHtml(sagging)).not.toContain('found no plan');
  });
});
