import { graphFromEdges } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { simulate } from '../src/index.js';

// A first case is seldom on the chain. There the outbreak is large, and slow to reach the ends.
const chain = Array.from({ length: 200 }, (_, at) =>
  [1, 2, 3, 4].map((step) => [at, at + step]),
).flat();
const graph = graphFromEdges(chain, { nodes: Array.from({ length: 20_000 }, (_, at) => at) });
const options = { model: 'sir', beta: 2, gamma: 1, runs: 1000 } as const;

describe("SIR's curves", () => {
  it('go on for outbreaks that the first runs did not have', async () => {
    const few = await simulate(graph, { ...options, runs: 30 });
    const all = await simulate(graph, options);
    expect(all.settings.duration).toBeGreaterThan(few.settings.duration);
    expect(all.before.everInfected!.at(-1)!.mean).toBeGreaterThan(0.99 * all.meanFinalSize!);
    expect(all.notes).toEqual([]);
  });

  it('are those of the same runs with that duration given', async () => {
    const fitted = await simulate(graph, { ...options, nodes: ['5'] });
    const { duration } = fitted.settings;
    const given = await simulate(graph, { ...options, nodes: ['5'], duration });
    expect([fitted.times, fitted.before, fitted.after]).toEqual([
      given.times,
      given.before,
      given.after,
    ]);
  });

  it('say what a short duration leaves out', async () => {
    // The second node is infected at rate 1 and nobody recovers in time, so e^-1 / 2 of it comes later.
    const pair = graphFromEdges([['a', 'b']]);
    const { notes } = await simulate(pair, {
      model: 'sir',
      beta: 1,
      gamma: 1e-6,
      duration: 1,
      runs: 20_000,
    });
    expect(notes).toEqual([expect.stringMatching(/may miss the peak: 1[89]% of the infections/)]);
  });
});

describe('a first case that cannot be infected', () => {
  it('is put down to the plan only if the plan is the cause', async () => {
    const [infected, immune, nodes] = [['0', '1', '2'], ['0'], ['1']];
    const { notes } = await simulate(graph, { ...options, runs: 2, infected, immune, nodes });
    expect(notes).toEqual([
      'These are immune already and so do not start infected: 0.',
      'With the plan, these are immunised and so do not start infected: 1.',
    ]);
  });
});
