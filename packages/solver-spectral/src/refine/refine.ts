import { defineSolver, z } from '@eigenshield/core';
import { EigenSolver } from '@eigenshield/spectral';
import { Annealer } from './annealer.js';
import { wholeWindow } from './fold.js';
import { Ledger } from './ledger.js';
import { Staircase } from './staircase.js';
import { sweep } from './sweep.js';
import { priceOf, survey } from './terrain.js';
import { P } from './tune.js';

export const refine = defineSolver({
  name: 'refine',
  summary: 'Local search on the true eigen-drop, from nothing or from any seeds.',
  options: z.strictObject({ effort: z.number().positive().default(1).describe('Work.') }),
  needs: { eigen: EigenSolver },
  *search({ problem, random, services, seeds }, { effort }) {
    const terrain = yield* survey(problem, services.eigen, random);
    const ledger = new Ledger(terrain, problem);
    ledger.adopt(seeds);
    const start = yield* ledger.score(terrain.free);
    yield* ledger.score([...terrain.free, ...terrain.movable]);
    const upTo = Math.min(terrain.limit, priceOf(terrain, terrain.movable));
    yield* sweep(terrain, ledger, {
      start,
      upTo,
      levels: P('LEVELS', 60),
      passes: P('PASSES', 40),
    });
    if (process.env.V) console.log('sweep work', terrain.meter.spent / 1e9);
    if (problem.size > 300) return;
    const found = new Staircase(ledger.staircase.tolerance, ledger.staircase.steps);
    const known = new Set(found.steps);
    const annealer = new Annealer(wholeWindow(terrain), found, random, terrain.meter);
    let at = 0;
    while (terrain.meter.spent < effort * 1e9) {
      at = (at + P('STRIDE', 0.618034)) % 1;
      yield* annealer.challenge(terrain.limit < Infinity ? upTo : at * found.at(Infinity).cost);
    }
    for (const step of found.steps) if (!known.has(step)) yield* ledger.score(step.plan);
  },
});
