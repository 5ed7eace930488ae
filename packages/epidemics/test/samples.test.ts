import { readGraph } from '@eigenshield/graph-io';
import { finish } from '@eigenshield/core';
import {
  createIntervention,
  diseaseOn,
  graphFromEdges,
  planOf,
  sampleGraph,
  withImmune,
} from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { KINDS, range, smallCase } from '../../../test/support/interventions.js';
import { describeShared, sharedPath } from '../../../test/support/shared.js';
import { OutbreakSamples, simulate } from '../src/index.js';
import { exactMeans } from './markov.js';

const draw = (intervention, options) => finish(OutbreakSamples.draw(intervention, options));
const standardError = ({ mean, high }) => (high - mean) / 1.96;

describe.each(KINDS)('samples with $name', (kind) => {
  it('have gains that equal the differences found by trying each item', () => {
    let gained = 0;
    for (const seed of range(6)) {
      const { graph, options, random } = smallCase(kind, seed, 18);
      const intervention = createIntervention(
        seed % 3 === 2 ? withImmune(graph, [3]) : graph,
        options,
      );
      const beta = seed < 3 ? 1.2 : 0.25;
      const infected = seed % 3 === 1 ? [0, 2] : undefined;
      const samples = draw(intervention, { beta, gamma: 1, seed, runs: 60, infected });
      const plan = range(intervention.size).filter(() => random.next() < 0.05 * seed);
      // Each answer is an update of the one before, and must equal that of samples with no past.
      finish(samples.gains(plan.slice(1)));
      const fresh = () => draw(intervention, { beta, gamma: 1, seed, runs: 60, infected });
      const before = finish(samples.mean(plan));
      expect(finish(samples.gains(plan))).toEqual(finish(fresh().gains(plan)));
      expect(finish(samples.mean([...plan, 5]))).toBe(finish(fresh().mean([...plan, 5])));
      for (const [item, gain] of finish(samples.gains(plan)).entries()) {
        const saved = plan.includes(item) ? 0 : before - finish(samples.mean([...plan, item]));
        expect(gain).toBeCloseTo(saved, 10);
        gained += gain;
      }
    }
    expect(gained).toBeGreaterThan(1);
  });

  it('have the mean of the exact Markov chain', () => {
    const items = { nodes: 5, edges: 6, groups: 3 }[kind.choose];
    const { graph, options, names, matrixAfter } = smallCase(kind, 1, items);
    const intervention = createIntervention(graph, options);
    const choice = { [kind.choose]: [names[1]] };
    const disease = { beta: 0.6, gamma: 1.3 };
    const samples = draw(intervention, { ...disease, seed: 5, infected: [0] });
    const estimate = finish(samples.estimate(planOf(intervention, choice)));
    const conditions = { model: 'sir', ...disease, infected: ['0'] };
    const { everInfected } = exactMeans(graph, conditions, 14, matrixAfter(choice));
    expect(Math.abs(estimate.mean - everInfected)).toBeLessThan(
      3.5 * standardError(estimate) + 1e-4,
    );
  });
});

it('does not take a node for being the first case of one of few samples', () => {
  const graph = sampleGraph('barabasi-albert', { nodes: 4000, links: 3 });
  const disease = diseaseOn(graph, { secondaryCases: 1.5 });
  const gains = finish(
    draw(createIntervention(graph, {}), { ...disease, seed: 1, runs: 40 }).gains([]),
  );
  const leading = range(4000)
    .sort((a, b) => gains[b] - gains[a])
    .slice(0, 10);
  expect(
    Math.min(...leading.map((node) => graph.offsets[node + 1] - graph.offsets[node])),
  ).toBeGreaterThan(30);
});

it('gives a first case the secondary cases that were asked for', () => {
  // Every node of a ring has two contacts, so T = 0.75 = β / (β + γ).
  const ring = graphFromEdges(range(9).map((node) => [node, (node + 1) % 9]));
  expect(diseaseOn(ring, { secondaryCases: 1.5, gamma: 2 })).toEqual({ beta: 6, gamma: 2 });
  // Four of the five nodes have a contact: (2·T(1) + 2·T(3)) / 4 at β = 1 is 0.625.
  const pairs = graphFromEdges(
    [
      [0, 1, 1],
      [2, 3, 3],
    ],
    { nodes: range(5) },
  );
  expect(diseaseOn(pairs, { secondaryCases: 0.625 }).beta).toBeCloseTo(1, 10);
  expect(() => diseaseOn(ring, { secondaryCases: 2 })).toThrow(/2 contacts on average/);
});

describeShared('samples on real contacts', () => {
  it('agree with the event-driven simulation', async () => {
    const graph = await readGraph(sharedPath('formats', 'hospital-contacts.dat.gz'), {
      weights: 'contacts',
    });
    const disease = diseaseOn(graph, { secondaryCases: 1.5 });
    const samples = draw(createIntervention(graph, {}), { ...disease, seed: 1, runs: 4000 });
    const nodes = graph.ids.slice(0, 8);
    const { before, after } = await simulate(graph, {
      model: 'sir',
      ...disease,
      nodes,
      runs: 4000,
      seed: 2,
    });
    for (const [plan, { finalSize }] of [
      [[], before],
      [range(8), after],
    ]) {
      const own = finish(samples.estimate(plan));
      const error = Math.hypot(standardError(own), standardError(finalSize));
      expect(Math.abs(own.mean - finalSize.mean)).toBeLessThan(3.5 * error);
    }
  });
});
