import { createEigenshield } from '@eigenshield/app';
import { hypervolume } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { expect, it } from 'vitest';
import { describeShared, readReference, sharedPath } from '../../../test/support/shared.js';

const app = createEigenshield();
const paperGraph = (name: string) =>
  readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true });

async function best(graph, solver, k, objective = 'eigen-drop') {
  const { front } = await app.solve(graph, solver, { k, objective }).result;
  return front[0].values[objective];
}

describeShared('published figures', () => {
  it.each(readReference('published-k').shieldValue)(
    'NetShield on $graph at k = $k',
    async ({ graph: name, k, greedy, greedyEigenDrop }) => {
      const graph = await paperGraph(name);
      expect(await best(graph, 'netshield', k, 'shield-value')).toBeCloseTo(greedy, 5);
      expect(await best(graph, 'netshield', k)).toBeCloseTo(greedyEigenDrop, 5);
    },
  );

  it.each(readReference('published-k').eigenDrop)(
    'NetShield+ on $graph at k = $k',
    async ({ graph, k, netshieldPlus }) => {
      expect(await best(await paperGraph(graph), 'netshield-plus', k)).toBeCloseTo(
        netshieldPlus,
        5,
      );
    },
  );

  it.each([
    ['karate', 0.6563],
    ['usa', 0.6219],
    ['pandemic', 0.6086],
    ['dolphins', 0.6541],
    ['erdos-renyi', 0.6203],
    ['barabasi-albert', 0.7047],
    ['day3', 0.7128],
    ['day1', 0.708],
  ])('the NetShield+ front of %s', async (name, reference) => {
    const { front, objectives } = await app.solve(await paperGraph(name), 'netshield-plus').result;
    // Giving ties to the cheaper node gains a little on the reference.
    expect(hypervolume(front, objectives)).toBeGreaterThan(reference - 0.0001);
    expect(hypervolume(front, objectives)).toBeLessThan(reference + 0.006);
  });

  it.each([
    ['power.gml', 1.910217, 3.431495, 4.307771],
    ['ca-GrQc.txt', 7.494684, 23.12935, 36.967682],
    ['wiki-Vote.txt', 43.673764, 43.923116, 85.047186],
    ['as-oregon1.txt', 44.658693, 49.024908, 54.506585],
    ['email-enron.txt', 40.141263, 40.617099, 73.174649],
  ])('eigen-drops on %s', async (file, plain50, plus50, plus200) => {
    const graph = await readGraph(sharedPath('graphs', file));
    expect(await best(graph, 'netshield', 50)).toBeCloseTo(plain50, 6);
    expect(await best(graph, 'netshield-plus', 50)).toBeCloseTo(plus50, 6);
    expect(await best(graph, 'netshield-plus', 200)).toBeCloseTo(plus200, 6);
  });
});
