import { afterEach, describe, expect, it, vi } from 'vitest';
import { createOptimiser, defineObjective, defineSolver, union, z } from '../src/index.js';

const sum = defineObjective({
  name: 'sum',
  summary: 'The items added up.',
  sense: 'max',
  create: () => ({ evaluate: (plan) => plan.reduce((total, item) => total + item, 0) }),
});

let now = 0;
const useClock = () => vi.spyOn(performance, 'now').mockImplementation(() => now);
afterEach(() => vi.restoreAllMocks());

/** Each step takes a minute on the tests' clock. */
const stepper = defineSolver({
  name: 'stepper',
  summary: 'Offers one item after another.',
  options: z.strictObject({ steps: z.int() }),
  *search({ checkpoint, resume }, { steps }) {
    for (let step = resume() ?? 0; step < steps; step++) {
      checkpoint(() => step);
      yield [[step]];
      now += 60_000;
    }
  },
});

const problem = { size: 100, objectives: ['cost', 'sum'] };
const optimiser = createOptimiser({ plugins: [sum, stepper] });
const solve = (solver, options) => optimiser.solve(problem, solver, options).result;

function memoryJournal(onRecord = () => {}) {
  const stages = {};
  return {
    stages,
    read: () => JSON.parse(JSON.stringify(stages)),
    record: (stage, saved) => onRecord((stages[stage] = saved)),
  };
}

describe('a resumed run', () => {
  it('has only the time that was left, and reports the time of both sittings', async () => {
    useClock();
    const controller = new AbortController();
    const journal = memoryJournal(({ resume }) => resume?.state === 4 && controller.abort());
    const options = { journal, seconds: 590 };
    await solve(stepper({ steps: 100 }), { ...options, signal: controller.signal });
    const { evaluations } = await solve(stepper({ steps: 100 }), { seconds: 590 });
    const whole = { evaluations, seconds: 600, stopped: 'time' };
    expect(await solve(stepper({ steps: 100 }), options)).toMatchObject(whole);
    // Now it is only replayed.
    expect(await solve(stepper({ steps: 100 }), options)).toMatchObject(whole);
  });

  it('does not take the record of a stage with other options for its own', async () => {
    const journal = memoryJournal();
    await solve(union(stepper({ steps: 3 })), { journal });
    delete journal.stages.union;
    expect((await solve(union(stepper({ steps: 5 })), { journal })).evaluations).toBe(5);
  });
});

describe('a run on an executor', () => {
  const two = union(stepper({ steps: 2 }), stepper({ steps: 2 }));

  it('does not count the wait for a worker', async () => {
    useClock();
    const execute = (_job, _hooks, runHere) => ((now += 1e6), runHere());
    const options = { asOneJob: true, executor: { concurrency: 1, execute } };
    expect((await solve(stepper({ steps: 2 }), options)).seconds).toBe(120);
  });

  it('keeps work here if its time would be up before a worker could start', async () => {
    const execute = vi.fn((_job, _hooks, runHere) => runHere());
    const executor = { concurrency: 2, startDelay: 1000, execute };
    await solve(two, { executor, seconds: 1500 });
    expect(execute).not.toHaveBeenCalled();
    await solve(two, { executor, seconds: 15_000 });
    expect(execute).toHaveBeenCalledTimes(2);
  });

  it('uses a worker that joins while the first job is still running', async () => {
    let resolve;
    const bothStarted = new Promise((settle) => (resolve = settle));
    const executor = {
      concurrency: 1,
      execute: async ({ stage }, _hooks, runHere) => {
        if (stage.endsWith('#2')) resolve();
        setImmediate(() => (executor.concurrency = 2));
        await bothStarted;
        return runHere();
      },
    };
    expect((await solve(two, { executor })).evaluations).toBe(4);
  });

  it('keeps the plans that it heard from a job whose result never came', async () => {
    const execute = async ({ stage }, { emit }, runHere) => {
      await runHere();
      emit({ type: 'abandoned', stage });
      return { front: [], bounds: [], evaluations: 0, stopped: 'aborted' };
    };
    const { front, evaluations, notes } = await solve(two, {
      executor: { concurrency: 1, execute },
    });
    expect(front.map(({ items }) => items)).toEqual([[], [1]]);
    expect([evaluations, notes.length]).toEqual([4, 2]);
  });
});
