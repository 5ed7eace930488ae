import { createEigenshield } from '@eigenshield/app';
import { createOptimiser, defineObjective, ofType, type Run } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { sampleGraph } from '@eigenshield/graphs';
import { gaPlugin } from '@eigenshield/solver-ga';
import { spectralPlugin } from '@eigenshield/spectral';
import { describe, expect, it } from 'vitest';
import { describeShared, readReference, sharedPath } from '../../../test/support/shared.js';
import { auto } from '../src/index.js';

const squares = defineObjective({
  name: 'squares',
  summary: 'The sum of the squares of the positions.',
  sense: 'max',
  create: () => ({ evaluate: (plan) => plan.reduce((sum, item) => sum + item ** 2, 0) }),
});

const app = createEigenshield({ plugins: [squares] });
const karate = sampleGraph('karate');

/** The solvers that auto itself starts, in order. */
async function stagesOf(run: Pick<Run, 'events$'> & { result: Promise<unknown> }) {
  const stages: string[] = [];
  run.events$.pipe(ofType('stage')).subscribe(({ stage, state }) => {
    const path = stage.split('/');
    if (state === 'started' && path.length === 2) stages.push(path[1]);
  });
  await run.result;
  return stages;
}

describe('auto', () => {
  it("proves the karate club's front by default", async () => {
    const { proven, front } = await app.solve(karate, auto(), { seed: 1 }).result;
    expect([proven, front.length]).toEqual([true, 69]);
  });

  it('leaves the rest of a time limit unused once all is proven', async () => {
    const run = app.solve(karate, auto(), { k: 3, seconds: 3600 });
    expect(await stagesOf(run)).toEqual(['netshield-plus', 'refine', 'exact']);
    expect((await run.result).proven).toBe(true);
  });

  it('is at no cost worse than NetShield+, however little its effort', async () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 70, links: 2, seed: 4 });
    const baseline = await app.solve(graph, 'netshield-plus').result;
    const { front } = await app.solve(graph, auto({ effort: 0.001 }), { seed: 1 }).result;
    for (const { values } of baseline.front) {
      const ours = front.findLast((entry) => entry.values.cost <= values.cost)!;
      expect(ours.values['eigen-drop']).toBeGreaterThan(values['eigen-drop'] - 1e-8);
    }
  });

  it.each([
    ['shield-value', ['qp']],
    ['squares', ['adaptive-degree', 'betweenness', 'netshield-plus', 'dissection', 'hybrid']],
  ])('hands %s to %s', async (objective, solvers) => {
    const run = app.solve(karate, auto(), { objective, k: 2, evaluations: 200 });
    expect(await stagesOf(run)).toEqual(solvers);
  });

  it('solves a problem that has no graph', async () => {
    const optimiser = createOptimiser({ plugins: [spectralPlugin, gaPlugin, auto, squares] });
    const problem = { size: 6, objectives: ['cost', 'squares'] };
    const { front } = await optimiser.solve(problem, auto(), { seed: 1, evaluations: 2000 }).result;
    expect(front.map(({ values }) => values.squares)).toEqual([0, 25, 41, 50, 54, 55]);
  });
});

describeShared('auto against the published tables', () => {
  it.each(['pandemic', 'dolphins'])('equals or beats every k on %s', async (name) => {
    const graph = await readGraph(sharedPath('graphs', `${name}.gml`));
    for (const row of readReference('published-k').eigenDrop) {
      if (row.graph !== name) continue;
      const { front } = await app.solve(graph, auto({ effort: 0.1 }), { k: row.k, seed: 1 }).result;
      const published = Math.max(row.netshieldPlus, row.bestGaMedian);
      expect(front[0].values['eigen-drop']).toBeGreaterThan(published - 1e-6);
    }
  });
});
