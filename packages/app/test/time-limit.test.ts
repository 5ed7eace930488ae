import { createEigenshield } from '@eigenshield/app';
import { defineObjective, provide } from '@eigenshield/core';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { EigenSolver } from '@eigenshield/spectral';
import { compare } from '@eigenshield/study';
import { describe, expect, it } from 'vitest';

// Nothing here is timed: work that the limit did not stop would never end.
function* endless() {
  for (;;) yield;
}
const karate = sampleGraph('karate');
const slowEigen = provide(EigenSolver, () => ({ open: () => ({ value: endless, pair: endless }) }));
const objective = (create, more = {}) =>
  defineObjective({ name: 'slow', summary: '', sense: 'max', create, ...more });
const solve = (plugin, options) =>
  createEigenshield({ plugins: [plugin], workers: 1 }).solve(karate, 'degree', {
    seconds: 0.05,
    ...options,
  }).result;

describe('a time limit', () => {
  it('holds during the first eigen-solve', async () => {
    expect(await solve(slowEigen)).toMatchObject({
      stopped: 'time',
      front: [],
      graph: { lambda: null },
      notes: [expect.stringContaining('ran out while making the objectives ready')],
    });
  });

  it('holds while an objective is created', async () => {
    expect((await solve(objective(endless), { objective: 'slow' })).stopped).toBe('time');
  });

  it('holds while seeds are scored', async () => {
    const slow = objective(() => ({
      evaluate: (plan) => (plan.length < 2 ? plan.length : endless()),
    }));
    const seeds = [{ nodes: ['0'] }, { nodes: ['0', '1'] }];
    expect(await solve(slow, { objective: 'slow', seeds })).toMatchObject({
      stopped: 'time',
      front: { length: 2 },
      notes: [expect.stringContaining('while scoring the seed plans')],
    });
  });

  it('holds while a noisy front is scored again', async () => {
    let created = 0;
    const create = () => ({ evaluate: ++created === 1 ? ({ length }) => length : endless });
    const { notes } = await solve(objective(create, { noisy: true }), { objective: 'slow' });
    expect(notes).toContainEqual(expect.stringContaining('not scored again'));
  });

  it('ends a study with the reason, if no search can begin', async () => {
    const app = createEigenshield({ plugins: [slowEigen], workers: 1 });
    const { result } = compare(app, { graphs: [karate], solvers: ['degree'], seconds: 0.05 });
    await expect(result).rejects.toThrow('degree on sample:karate: The search never began');
  });
});

describe('a run that found nothing', () => {
  const app = createEigenshield({ workers: 1 });
  it.each([
    [karate, { budget: 0.5 }, 'the cheapest choice costs 1, which is over the budget'],
    [karate, { exclude: karate.ids }, 'there is nothing to choose from'],
    [
      graphFromEdges([], { nodes: ['a'] }),
      {},
      'nothing that it tried does better than doing nothing',
    ],
  ])('says why, case %#', async (graph, options, reason) => {
    const { notes } = await app.solve(graph, 'auto', options).result;
    expect(notes).toContain(`The run found no plan: ${reason}.`);
  });

  it('says that its time ran out', async () => {
    const slow = objective(() => ({ evaluate: (plan) => (plan.length === 0 ? 0 : endless()) }));
    const { notes } = await solve(slow, { objective: 'slow' });
    expect(notes).toEqual([expect.stringContaining('its time limit came first')]);
  });
});
