// What a component declares about itself, in place of anything read from its name.
import { describe, expect, it } from 'vitest';
import { chain, defineObjective, defineSolver, quantityOf, z } from '../src/index.js';
import { given, knapsack, probe, toy, worthOf } from './toy.js';

describe('a solver', () => {
  it('is credited with the plans of the stages that are its parts, at any depth', async () => {
    const divider = defineSolver({
      name: 'divider',
      summary: '',
      *search({ run }) {
        yield* run([{ solver: given({ plans: [[1]] }), name: 'inner', isPart: true }]);
      },
    });
    const caller = defineSolver({
      name: 'caller',
      summary: '',
      *search({ run }) {
        yield* run([
          { solver: given({ plans: [[0]] }), name: 'region 1' },
          { solver: divider(), name: 'slice', isPart: true },
        ]);
      },
    });
    const { front } = await toy(divider, caller).solve(knapsack(), caller()).result;
    expect(front.slice(1).map(({ stage, foundBy }) => [stage, foundBy])).toEqual([
      ['caller/region 1', undefined],
      ['caller/slice/inner', 'caller'],
    ]);
  });

  it('marks its plans as refined by declaring it, and not by its name', async () => {
    const finder = (name, plan, refines?) =>
      defineSolver({
        name,
        summary: '',
        refines,
        *search() {
          yield [plan];
        },
      });
    const finders = [finder('unrefined-greedy', [0]), finder('polish', [1], true)];
    let marks;
    const reader = defineSolver({
      name: 'reader',
      summary: '',
      *search({ seeds }) {
        marks = seeds.map(({ stage, isRefined }) => [stage, isRefined]);
        yield;
      },
    });
    const pipeline = chain(finders[0](), finders[1](), reader());
    await toy(finders, reader).solve(knapsack(), pipeline).result;
    expect(marks).toEqual([
      ['chain/unrefined-greedy', undefined],
      ['chain/polish', true],
    ]);
  });

  it('keeps its parts and deprecated options working, but out of the list', async () => {
    const worker = defineSolver({
      name: 'boss-worker',
      summary: '',
      *search() {
        yield [[2]];
      },
    });
    const boss = defineSolver({
      name: 'boss',
      summary: '',
      options: z.object({ old: z.int().optional().meta({ deprecated: true }), size: z.int() }),
      parts: [worker],
      *search({ run }) {
        yield* run([{ solver: worker() }]);
      },
    });
    const optimiser = toy(boss);
    const listed = optimiser.list().filter(({ name }) => name.startsWith('boss'));
    expect(listed.map(({ options }) => Object.keys(options.properties!))).toEqual([['size']]);
    const { front } = await optimiser.solve(knapsack(), boss({ old: 1, size: 1 })).result;
    expect(front.at(-1)!.items).toEqual([2]);
  });

  it.each([
    [{}, { kind: 'front' }],
    [{ k: 0 }, { kind: 'k', k: 0 }],
    [{ budget: 7 }, { kind: 'budget', budget: 7 }],
  ])('is asked %j as one tagged question', async (asked, question) => {
    let seen;
    await probe(
      function* ({ problem }) {
        seen = problem.question;
        yield;
      },
      knapsack(12, asked),
    ).result;
    expect(seen).toEqual(question);
  });
});

it('an objective computes the quantity that it declares, or else that of its name', async () => {
  const quick = defineObjective({
    name: 'quick-worth',
    summary: '',
    sense: 'max',
    computes: 'worth',
    create: () => ({ evaluate: worthOf }),
  });
  const problem = knapsack(3, { objectives: ['cost', 'quick-worth'] });
  const { objectives } = await toy(quick).solve(problem, given({ plans: [] })).result;
  expect(objectives.map(quantityOf)).toEqual(['cost', 'worth']);
});
