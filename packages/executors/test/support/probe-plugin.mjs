import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, threadId } from 'node:worker_threads';
import { defineObjective, defineSolver, waitFor, z } from 'eigenshield';

const STEPS = 40;
const subjectsSeen = new Set();

/** A resumable random search that logs where it runs, and that can be held or broken halfway. */
export const probe = defineSolver({
  name: 'probe',
  summary: 'A solver for testing executors.',
  options: z.strictObject({
    label: z.string().default(''),
    log: z.string().optional(),
    /** Halfway it waits, with pauses, until this file exists. */
    gate: z.string().optional(),
    /** The same without any pause, so that it blocks its thread. */
    block: z.string().optional(),
    /** Halfway it kills its thread unless this file exists, which it then makes. */
    crashOnce: z.string().optional(),
    fault: z.enum(['crash', 'throw']).optional(),
    anything: z.unknown().optional(),
  }),
  *search({ problem, random, checkpoint, resume }, options) {
    const { label, log, gate, block, crashOnce, fault } = options;
    subjectsSeen.add(problem.subject);
    let step = resume() ?? 0;
    const tell = (what) => {
      const place = { pid: process.pid, threadId, subjects: subjectsSeen.size };
      if (log) appendFileSync(log, `${JSON.stringify({ what, label, step, ...place })}\n`);
    };
    tell('start');
    for (; step < STEPS; step++) {
      if (step === STEPS / 2) {
        // Long enough for the plans so far to be reported.
        if (block) yield* waitFor(setTimeout(100));
        tell('halfway');
        while (gate && !existsSync(gate)) {
          checkpoint(() => step);
          yield* waitFor(setTimeout(10));
        }
        while (block && !existsSync(block)) {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        }
        if (crashOnce && !existsSync(crashOnce)) {
          writeFileSync(crashOnce, '');
          process.exit(7);
        }
        if (fault === 'crash') process.exit(7);
        if (fault === 'throw') throw new Error('on purpose');
      }
      const density = random.next();
      yield [problem.candidates.filter(() => random.next() < density)];
    }
    tell('end');
  },
});

export const where = defineObjective({
  name: 'on-a-thread',
  summary: '1 for a plan that was scored on a worker thread.',
  sense: 'max',
  costly: true,
  create: () => ({ evaluate: () => (isMainThread ? 0 : 1) }),
});
