import { createEigenshield } from '@eigenshield/app';
import { defineObjective } from '@eigenshield/core';
import { sampleGraph } from '@eigenshield/graphs';
import { figureSvg, reportHtml } from '@eigenshield/report';
import { compare } from '@eigenshield/study';
import { describe, expect, it } from 'vitest';
import { fivePlans, plan } from './fixtures.js';

const graph = sampleGraph('barbell', { clique: 3 });
const NAMES = ['constructor', 'toString', 'if', '__proto__', 'datum', 'a"]+b', "it's"];
const named = defineObjective({
  name: 'constructor',
  summary: 'The size of the plan.',
  sense: 'max',
  create: () => ({ evaluate: ({ length }) => length }),
});
const app = createEigenshield({ plugins: [named], workers: 1 });

const textsIn = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text.replaceAll('&quot;', '"'));

describe('names that mean something to JavaScript', () => {
  it.each([{}, { k: 2 }, { objective: ['eigen-drop', 'constructor'] }])(
    'stay text in a study of %j',
    async (question) => {
      const study = await compare(app, {
        ...question,
        graphs: [{ name: 'valueOf', graph }],
        solvers: NAMES.map((name) => ({ name, solver: 'random' })),
        runs: 2,
      }).result;
      expect(textsIn(await figureSvg(study))).toEqual(
        expect.arrayContaining([...NAMES, 'valueOf']),
      );
      expect(textsIn(await reportHtml(study))).toEqual(expect.arrayContaining(NAMES));
    },
  );

  it('stay text as the stages of a run', async () => {
    const front = NAMES.map((stage, at) => plan(['a'], at, at, { stage }));
    const svg = await figureSvg({ ...fivePlans(), front });
    expect(textsIn(svg)).toEqual(expect.arrayContaining(NAMES));
  });
});

describe('a plan that one solver proves and another finds first', () => {
  it.each([{}, { k: 1 }, { budget: 5 }])('is proven in a study of %j', async (question) => {
    const solvers = ['refine', 'exact'];
    const study = await compare(app, { ...question, graphs: [graph], solvers, runs: 1 }).result;
    const [outcome] = study.graphs;
    expect(outcome.front.at(-1).solver).toBe('refine');
    expect(outcome.front.every(({ proven }) => proven)).toBe(true);

    const asOnceStored = outcome.front.map(({ proven: _proven, bound: _bound, ...rest }) => rest);
    const page = await reportHtml({ ...study, graphs: [{ ...outcome, front: asOnceStored }] });
    expect(page).toContain('Found by refine. Proven optimal.');
  });

  it('is not proven where no solver proved it', async () => {
    const study = await compare(app, { graphs: [graph], solvers: ['refine'], runs: 1 }).result;
    expect(study.graphs[0].front.some(({ proven }) => proven)).toBe(false);
  });
});
