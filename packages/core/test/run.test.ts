import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { defineObjective, InputError, ofType, PluginError, waitFor } from '../src/index.js';
import { given, itemsOf, knapsack, probe, sample, toy, worthOf } from './toy.js';

const objective = (create, flags = {}) =>
  defineObjective({ name: 'other', summary: '', sense: 'max', create, ...flags });
const withOther = knapsack(12, { objectives: ['cost', 'other'] });

describe('a run', () => {
  it('scores what is yielded and keeps the non-dominated plans, by cost', async () => {
    const result = await toy().solve(knapsack(), given({ plans: [[3], [2, 0], [0], [2]] })).result;
    expect(itemsOf(result)).toEqual([[], [0], [2], [0, 2]]);
    expect(result.front[3]).toEqual({
      items: [0, 2],
      values: { cost: 4, worth: worthOf([0, 2]) },
      stage: 'given',
    });
    expect(result).toMatchObject({ evaluations: 4, stopped: 'finished', proven: false });
  });

  it('follows the seed', async () => {
    const front = async (seed) =>
      itemsOf(await toy().solve(knapsack(), sample(), { seed, evaluations: 50 }).result);
    expect(await front(5)).toEqual(await front(5));
    expect(await front(5)).not.toEqual(await front(6));
  });

  it('stops at the evaluation limit, even within a batch', async () => {
    const run = toy().solve(knapsack(), given({ plans: [[0], [1], [2]] }), { evaluations: 2 });
    expect(await run.result).toMatchObject({ evaluations: 2, stopped: 'evaluations' });
    expect(itemsOf(await run.result)).toEqual([[], [0], [1]]);
  });

  it('stops at the time limit, computing or waiting', async () => {
    const waiting = function* () {
      yield* waitFor(new Promise(() => {}));
    };
    expect((await toy().solve(knapsack(), sample(), { seconds: 0.05 }).result).stopped).toBe(
      'time',
    );
    expect((await probe(waiting, knapsack(), { seconds: 0.05 }).result).stopped).toBe('time');
  });

  it('computes a repeated plan once', async () => {
    const evaluate = vi.fn(worthOf);
    const solver = given({
      plans: [
        [1, 2],
        [2, 1],
        [1, 2],
      ],
    });
    const result = await toy(objective(() => ({ evaluate }))).solve(withOther, solver).result;
    expect(evaluate.mock.calls).toEqual([[[]], [[1, 2]]]);
    expect(result.evaluations).toBe(3);
  });

  it('is safe from a solver that reuses its array', async () => {
    const run = probe(function* () {
      const plan = [0];
      yield [plan];
      plan.push(1);
    });
    expect(itemsOf(await run.result)).toEqual([[], [0]]);
  });

  it('drives an async generator', async () => {
    const run = probe(async function* () {
      const [{ values }] = yield [[await Promise.resolve(1)]];
      yield [[values[0]]];
    });
    expect(itemsOf(await run.result)).toEqual([[], [1], [2]]);
  });

  it('gives one plan for a budget, and takes 0.1 + 0.2 for 0.3', async () => {
    const problem = knapsack(3, { costs: [0.1, 0.2, 0.3], budget: 0.3 });
    const { front } = await toy().solve(problem, given({ plans: [[2], [0, 1], [0]] })).result;
    expect(front).toMatchObject([{ items: [2] }]);
    const pair = await toy().solve(problem, given({ plans: [[0, 1]] })).result;
    expect(pair.front[0].values.cost).toBe(0.3);
  });

  it('prefers a full plan among equals for k', async () => {
    const flat = objective(() => ({ evaluate: () => 0 }));
    const solver = given({ plans: [[0], [4, 5], [1, 2]] });
    expect(itemsOf(await toy(flat).solve({ ...withOther, k: 2 }, solver).result)).toEqual([[1, 2]]);
  });

  it('starts from seeds, and says which it left out', async () => {
    const problem = knapsack(12, { excluded: [1] });
    const result = await toy().solve(problem, given({ plans: [] }), { seeds: [[0], [1]] }).result;
    expect(result.front[1]).toMatchObject({ items: [0], stage: 'seeds' });
    expect(result.notes).toEqual([expect.stringContaining('1 of the 2')]);
  });

  it('reports a noisy objective from samples that the search never saw', async () => {
    const noisy = objective(
      ({ random }) => {
        const luck = random.next();
        return { evaluate: (plan) => plan.length + luck };
      },
      { noisy: true },
    );
    const run = toy(noisy).solve(withOther, given({ plans: [[0]] }));
    const during = firstValueFrom(run.events$.pipe(ofType('front')));
    const { front } = await run.result;
    expect(front[0].values.other).not.toBe((await during).front[0].values.other);
    expect(front[1].values).toEqual(await toy(noisy).evaluate(withOther, [0]));
  });
});

describe('an abort', () => {
  it('stops an endless solver with the front so far, and runs its clean-up', async () => {
    const controller = new AbortController();
    const cleanUp = vi.fn();
    const search = function* () {
      try {
        yield [[0]];
        while (true) yield;
      } finally {
        cleanUp();
      }
    };
    const run = probe(search, knapsack(), { signal: controller.signal });
    run.events$
      .pipe(ofType('front'))
      .subscribe(({ front }) => front.length > 1 && controller.abort());
    expect(await run.result).toMatchObject({ stopped: 'aborted', front: [{}, { items: [0] }] });
    expect(cleanUp).toHaveBeenCalledOnce();
  });

  it.each(['create', 'evaluate'])('stops an objective in the middle of %s', async (when) => {
    const forever = function* () {
      while (true) yield;
    };
    const endless = objective(when === 'create' ? forever : () => ({ evaluate: forever }));
    const run = toy(endless).solve(withOther, sample(), { signal: AbortSignal.timeout(30) });
    expect(await run.result).toMatchObject({ stopped: 'aborted', front: [] });
  });
});

describe('events', () => {
  it('come from one run, whatever the number of subscribers', async () => {
    const search = vi.fn(function* () {
      yield [[0]];
    });
    const { events$ } = probe(search);
    const all = () => lastValueFrom(events$.pipe(toArray()));
    const [first, second] = await Promise.all([all(), all()]);
    expect(search).toHaveBeenCalledOnce();
    expect(first).toEqual(second);
    expect(new Set(first.map(({ type }) => type))).toEqual(
      new Set(['stage', 'progress', 'front', 'finished']),
    );
  });

  it('show a late subscriber the current state', async () => {
    const run = toy().solve(knapsack(), sample(), { evaluations: 30 });
    const result = await run.result;
    const events = await lastValueFrom(run.events$.pipe(toArray()));
    expect(events).toHaveLength(4);
    expect(events.find(({ type }) => type === 'front').front).toEqual(result.front);
    expect(events.at(-1)).toMatchObject({ type: 'finished', result });
  });
});

describe('a fault in a plugin', () => {
  it.each([
    [[[0, 0]], 'item 0 is in it twice'],
    [[[12]], 'item 12 is not a candidate'],
    [[['1']], 'item "1" is not a candidate'],
    [[0, 1], 'yield a list of plans'],
    [[[10, 11]], 'it costs 23, and the budget is 20'],
  ])('names the solver that yields %j', async (plans, reason) => {
    const { result } = toy().solve(knapsack(12, { budget: 20 }), given({ plans }));
    await expect(result).rejects.toThrow(PluginError);
    await expect(result).rejects.toThrow(new RegExp(`solver "given".*${reason}`));
  });

  it('keeps the front so far', async () => {
    const run = probe(function* () {
      yield [[0]];
      throw new TypeError('oops');
    });
    await expect(run.result).rejects.toMatchObject({
      message: expect.stringMatching(/^solver "probe" failed: oops \(at .*run\.test\.ts:\d+\)\.$/),
      result: { stopped: 'error', front: [{}, { items: [0] }] },
    });
    expect((await lastValueFrom(run.events$)).type).toBe('finished');
  });

  it('names an objective that gives NaN', async () => {
    const broken = objective(() => ({ evaluate: (plan) => (plan.length > 1 ? NaN : plan.length) }));
    await expect(
      toy(broken).solve(withOther, given({ plans: [[0], [1, 2]] })).result,
    ).rejects.toMatchObject({
      message: expect.stringContaining('objective "other" gave NaN for the plan [1, 2]'),
      result: { front: [{}, { items: [0] }] },
    });
  });

  it("passes on a solver's complaint about its input", async () => {
    const run = probe(function* () {
      throw new InputError('needs k');
    });
    await expect(run.result).rejects.toEqual(expect.any(InputError));
  });
});

it.each([
  [{ k: 13 }, 'k is 13'],
  [{ k: 1.5 }, 'whole number'],
  [{ budget: -1 }, 'zero or more'],
  [{ k: 1, budget: 1 }, 'not both'],
  [{ costs: [1] }, '1 costs for 12 items'],
  [{ size: 2, costs: [1, NaN] }, 'cost of item 1'],
  [{ excluded: [12] }, 'no item 12'],
  [{ objectives: ['cost', 'cost'] }, 'given twice'],
])('refuses the problem %j before any work', (change, message) => {
  expect(() => toy().solve(knapsack(12, change), sample())).toThrow(message);
});
