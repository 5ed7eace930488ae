import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { readPipeline } from '@eigenshield/nodejs';
import { lastValueFrom, toArray } from 'rxjs';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { chain, defineSolver, ofType, repeat, union } from '../src/index.js';
import { given, itemsOf, knapsack, probe, sample, toy } from './toy.js';

const scratch = scratchFolder();

const extend = defineSolver({
  name: 'extend',
  summary: 'Adds item 0 to each seed.',
  *search({ seeds }) {
    yield seeds.map(({ plan }) => [0, ...plan]);
  },
});

async function evaluationsByStage(solver, options) {
  const { events$ } = toy().solve(knapsack(), solver, options);
  const events = await lastValueFrom(events$.pipe(ofType('stage'), toArray()));
  const [started, used] = [{}, {}];
  for (const { stage, state, evaluations } of events) {
    if (state === 'started') started[stage] = evaluations;
    else used[stage] = evaluations - started[stage];
  }
  return used;
}

it('seeds each stage of a chain, and records which stage found a plan', async () => {
  const solver = chain(union(given({ plans: [[1]] }), given({ plans: [[2]] })), extend());
  const { front } = await toy(extend).solve(knapsack(), solver).result;
  expect(front.slice(1).map(({ items, stage }) => [items, stage])).toEqual([
    [[1], 'chain/union/given'],
    [[2], 'chain/union/given#2'],
    [[0, 2], 'chain/extend'],
  ]);
});

it('divides evaluations by share, and passes on what a stage leaves', async () => {
  const solver = chain(given({ plans: [[0]] }), union(sample(), sample(), { shares: [1, 3] }));
  expect(await evaluationsByStage(solver, { evaluations: 101 })).toEqual({
    chain: 101,
    'chain/given': 1,
    'chain/union': 100,
    'chain/union/sample': 25,
    'chain/union/sample#2': 75,
  });
});

it('divides time, so that every endless stage gets a turn', async () => {
  const used = await evaluationsByStage(chain(sample(), union(sample(), sample())), { seconds: 2 });
  expect(Object.values(used).filter((evaluations) => evaluations > 0)).toHaveLength(5);
});

it('repeats over seeds and options', async () => {
  const solver = repeat(sample(), { times: 2, over: { density: [0.1, 0.9] } });
  expect(await evaluationsByStage(solver, { evaluations: 40 })).toEqual({
    repeat: 40,
    'repeat/sample density=0.1': 10,
    'repeat/sample density=0.1#2': 10,
    'repeat/sample density=0.9': 10,
    'repeat/sample density=0.9#2': 10,
  });
});

it('gives the same front in whatever order jobs end', async () => {
  let delay = 40;
  const backwards = {
    concurrency: 4,
    execute: (_job, _hooks, runHere) => setTimeout((delay -= 10)).then(runHere),
  };
  const solve = (executor) =>
    toy().solve(knapsack(), repeat(sample(), { times: 4 }), { evaluations: 400, executor }).result;
  expect((await solve(backwards)).front).toEqual((await solve(undefined)).front);
});

it("keeps other branches' plans when one fails", async () => {
  const solver = union(given({ plans: [[0]] }), given({ plans: [[99]] }));
  await expect(toy().solve(knapsack(), chain(solver, sample())).result).rejects.toMatchObject({
    message: expect.stringContaining('item 99'),
    result: { front: [{}, { items: [0] }] },
  });
});

it('keeps the plans of a stage with other objectives off the front', async () => {
  const run = probe(function* (context) {
    const stage = { solver: given({ plans: [[0], [1]] }), objectives: ['worth'] };
    const [{ front }] = yield* context.run([stage]);
    yield front.map(({ plan }) => [...plan, 2]);
  });
  expect(itemsOf(await run.result)).toEqual([[], [1, 2]]);
});

it('opens a pipeline file of format 1', async () => {
  const text = `{ "format": 1, "pipeline": { "name": "chain", "options": { "stages": [
    { "name": "given", "options": { "plans": [[2]] } }, "extend"] } } }`;
  writeFileSync(scratch('one.json'), `\uFEFF${text}`, 'utf16le');
  const result = await toy(extend).solve(knapsack(), await readPipeline(scratch('one.json')))
    .result;
  expect(itemsOf(result)).toEqual([[], [2], [0, 2]]);
});

it.each([
  ['{ "format": 2, "pipeline": "qp" }', 'format 2'],
  ['{ "pipeline": "qp" }', 'no "format"'],
  ['{ "format": 1, "pipline": "qp" }', 'Did you mean "pipeline"?'],
  ['{ "format": 1,\n "pipeline": "qp",, }', 'bad.json:2'],
])('refuses the pipeline file %s', async (text, message) => {
  writeFileSync(scratch('bad.json'), text);
  await expect(readPipeline(scratch('bad.json'))).rejects.toThrow(message);
});

it("carries each stage's notes to the result, once", async () => {
  const noting = defineSolver({
    name: 'noting',
    summary: '',
    *search({ note }) {
      note('Gave up.');
    },
  });
  const solver = chain(union(noting(), noting()));
  expect((await toy(noting).solve(knapsack(), solver).result).notes).toEqual(['Gave up.']);
});
