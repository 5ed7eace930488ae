import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { createOptimiser, defineObjective, defineSolver } from '../src/index.js';

const worth = (plan) => plan.reduce((sum, item) => sum + ((item * 7) % 5), 0);

/** Each batch depends on the front so far, so any change in the order of scoring would show. */
const climb = defineSolver({
  name: 'climb',
  summary: '',
  *search({ problem, random, front }) {
    for (let round = 0; round < 6; round++) {
      const from = () =>
        new Set([...(front().length ? random.pick(front()).plan : []), random.int(problem.size)]);
      yield Array.from({ length: 10 }, () => [...from()]);
    }
  },
});

const faulty = defineSolver({
  name: 'faulty',
  summary: '',
  *search() {
    yield [[1]];
    throw new Error('oops');
  },
});

function solve(create, { solver = climb(), ...options } = {}, noisy = false) {
  const objective = defineObjective({ name: 'worth', summary: '', sense: 'max', noisy, create });
  const problem = { size: 12, objectives: ['cost', 'worth'] };
  return createOptimiser({ plugins: [objective, climb, faulty] }).solve(problem, solver, options)
    .result;
}

const outcome = ({ front, evaluations, trace }) => [front, evaluations, trace.byEvaluations];

describe('an objective that waits', () => {
  it.each([
    [
      'answers in any order',
      async () => ({ evaluate: (plan) => setTimeout(Math.random() * 4, worth(plan)) }),
    ],
    [
      'waits only at times',
      () => ({
        evaluate: (plan) => (plan.length === 2 ? setTimeout(1, worth(plan)) : worth(plan)),
      }),
    ],
    [
      'scores batches at once',
      () => ({ evaluateBatch: (plans) => Float64Array.from(plans, worth) }),
    ],
    [
      'scores batches side by side',
      () => ({
        batchSize: 3,
        concurrency: 4,
        evaluateBatch: (plans) => setTimeout(Math.random() * 4, plans.map(worth)),
      }),
    ],
  ])('gives the result of a plain one when it %s', async (_name, create) => {
    const plain = await solve(() => ({ evaluate: worth }), { evaluations: 55 });
    expect(outcome(await solve(create, { evaluations: 55 }))).toEqual(outcome(plain));
  });

  it('has as many calls open as it allows, and no more', async () => {
    let [open, most] = [0, 0];
    const evaluate = async (plan) => {
      most = Math.max(most, ++open);
      await setTimeout(1);
      open--;
      return worth(plan);
    };
    await solve(() => ({ evaluate, concurrency: 3 }));
    expect(most).toBe(3);
  });

  it.each([
    [
      {
        evaluate: async (plan) =>
          plan.length > 1 ? Promise.reject(new Error('refused')) : worth(plan),
      },
      /"worth" failed: refused/,
    ],
    [
      { evaluate: async (plan) => (plan.length > 1 ? undefined : worth(plan)) },
      /"worth" gave undefined/,
    ],
    [
      { evaluateBatch: async (plans) => (plans[0].length > 1 ? [] : plans.map(worth)) },
      /one value for each plan/,
    ],
  ])('is named when it fails, and the front so far is kept (%#)', async (objective, message) => {
    const error = await solve(() => objective).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.result.front.length).toBeGreaterThan(1);
  });
});

describe('close', () => {
  const never = (plan) => (plan.length > 0 ? new Promise(() => {}) : 0);

  it.each([
    ['a run that finishes', worth, () => ({}), 'finished'],
    ['a limit on evaluations', worth, () => ({ evaluations: 3 }), 'evaluations'],
    ['a time limit during a wait', never, () => ({ seconds: 0.05 }), 'time'],
    ['an abort during a wait', never, () => ({ signal: AbortSignal.timeout(50) }), 'aborted'],
    ['a solver that throws', worth, () => ({ solver: faulty() }), 'error'],
    ['a bad value', () => NaN, () => ({}), 'error'],
  ])('is awaited once after %s', async (_name, evaluate, options, stopped) => {
    const closings = [];
    const create = ({ signal }) => ({
      evaluate,
      close: () => setTimeout(5).then(() => closings.push(signal.aborted)),
    });
    const result = await solve(create, options()).catch((error) => error.result);
    expect([result.stopped, closings]).toEqual([stopped, [true]]);
  });

  it('is called for each copy of a noisy objective', async () => {
    let open = 0;
    const counts = [];
    await solve(() => (counts.push(++open), { evaluate: worth, close: () => open-- }), {}, true);
    expect([counts.length, open]).toEqual([2, 0]);
  });

  it('is called on an objective that gets ready after the run has ended', async () => {
    const controller = new AbortController();
    let close;
    const closed = new Promise((resolve) => (close = () => resolve('closed')));
    const create = () => (controller.abort(), setTimeout(30, { evaluate: worth, close }));
    expect((await solve(create, { signal: controller.signal })).stopped).toBe('aborted');
    expect(await closed).toBe('closed');
  });

  it('loses no result when it throws', async () => {
    const close = () => Promise.reject(new Error('stuck'));
    const { front, notes } = await solve(() => ({ evaluate: worth, close }));
    expect(front.length).toBeGreaterThan(1);
    expect(notes.join()).toMatch(/"worth".*stuck/);
  });
});

describe('a target on a noisy objective', () => {
  it('falls back on a dearer plan when the cheapest misses on fresh samples', async () => {
    let copies = 0;
    // The search's samples flatter every plan by 2.
    const create = () => {
      const luck = copies++ % 2 === 0 ? 2 : 0;
      return { evaluate: (plan) => plan.length + luck };
    };
    const size = defineObjective({ name: 'size', summary: '', sense: 'max', noisy: true, create });
    const shrink = defineSolver({
      name: 'shrink',
      summary: '',
      *search({ problem }) {
        for (let count = 9; count > 0; count--) yield [problem.candidates.slice(0, count)];
      },
    });
    const problem = { size: 9, objectives: ['cost', 'size'], target: { value: 5 } };
    const saved = {};
    const journal = {
      read: () => ({ ...saved }),
      record: (stage, record) => (saved[stage] = record),
    };
    const optimiser = createOptimiser({ plugins: [size, shrink] });
    for (const attempt of ['first', 'resumed']) {
      const { front, target } = await optimiser.solve(problem, shrink(), { journal }).result;
      expect([attempt, target.met, front[0].values]).toEqual([attempt, true, { cost: 5, size: 5 }]);
    }
  });
});

describe('a costly objective', () => {
  it('keeps what the workers scored before the run stopped', async () => {
    const controller = new AbortController();
    let calls = 0;
    const evaluate = (plan) => {
      if (++calls === 8) controller.abort();
      return plan.length;
    };
    const size = defineObjective({
      name: 'size',
      summary: '',
      sense: 'max',
      costly: true,
      create: () => ({ evaluate }),
    });
    const prefixes = defineSolver({
      name: 'prefixes',
      summary: '',
      *search({ problem }) {
        yield problem.candidates.map((last) => problem.candidates.slice(0, last + 1));
      },
    });
    const executor = { concurrency: 2, execute: (_job, _hooks, runHere) => runHere() };
    const { front } = await createOptimiser({ plugins: [size, prefixes] }).solve(
      { size: 40, objectives: ['cost', 'size'] },
      prefixes(),
      { executor, signal: controller.signal },
    ).result;
    expect([controller.signal.aborted, front.length]).toEqual([true, calls]);
  });
});
