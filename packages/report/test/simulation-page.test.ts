import { createEigenshield } from '@eigenshield/app';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { figureSvg, reportHtml } from '@eigenshield/report';
import { describe, expect, it } from 'vitest';

const app = createEigenshield({ workers: 1 });
const karate = sampleGraph('karate');
const sir = { model: 'sir', beta: 0.5, gamma: 1, runs: 20 } as const;
const textOf = (page: string) => page.replaceAll(/<[^>]*>/g, '').replaceAll(/\s+/g, ' ');
const pageOf = async (options, graph = karate) =>
  textOf(await reportHtml(await app.simulate(graph, { ...sir, ...options })));

describe("a simulation's page", () => {
  it.each([
    [{ nodes: ['0'], efficacy: 0.6 }, 'With 1 node immunised at 60% efficacy, that is'],
    [{ nodes: ['0'], immune: ['1'] }, 'With 1 node immunised as well, that is'],
    [{ nodes: ['0'] }, 'one random node (no outbreak if it is immunised)'],
    [{ model: 'sis', nodes: ['0'], immune: ['1'] }, 'every node that is not immune or immunised'],
    [{ model: 'sis', nodes: ['0'], efficacy: 0.6 }, 'every nodeImmunised'],
    [{ model: 'sis', edges: [['0', '1']], duration: 3 }, 'on average from time 1.5 to 3.'],
  ])('says what was simulated under %j', async (options, words) => {
    expect(await pageOf(options)).toContain(words);
  });

  it('gives no infinite threshold to a network without cycles', async () => {
    const page = await pageOf({}, graphFromEdges([['a', 'b']], { directed: true }));
    expect(page).toContain('every outbreak ends, but it can still be large');
    expect(page).not.toContain('∞');
  });

  it('marks curves that end early, once, also in a file from before there was a note', async () => {
    const simulation = await app.simulate(karate, { ...sir, duration: 0.5 });
    for (const notes of [simulation.notes, []]) {
      expect((await reportHtml({ ...simulation, notes })).match(/may miss the peak/g)).toHaveLength(
        1,
      );
    }
    expect(await figureSvg(simulation)).toContain('outbreaks go on past the end');
  });
});
