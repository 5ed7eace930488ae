import { defineSolver, type Search, type SolverContext, z } from '@eigenshield/core';
import { EigenSolver } from '@eigenshield/spectral';
import { improvements, type Span } from './improve.js';
import { Ledger } from './ledger.js';
import { sweep } from './sweep.js';
import { survey, type Terrain } from './terrain.js';
import { topUp } from './top-up.js';
import { P } from './tune.js';

/** A front is worked on in this many spans of cost, which can run side by side. */
const REGIONS = 4;
/** The regions share what they have found this many times for each unit of effort. */
const ROUNDS_PER_EFFORT = 2;
const SWEEP_LEVELS = P('LEVELS', 100);

const cost = z.number().min(0);

export const refine = defineSolver({
  name: 'refine',
  summary: 'Local search on the true eigen-drop, from nothing or from any seeds.',
  options: z.strictObject({
    effort: z
      .number()
      .positive()
      .optional()
      .describe('How much work to do: by default 1, or all that a time limit allows.'),
    between: z
      .tuple([cost, cost])
      .refine(([from, to]) => from <= to, 'give the lower cost first')
      .optional()
      .describe('Work on the part of a front between these two costs.'),
  }),
  needs: { eigen: EigenSolver },
  *search(context, options): Search {
    const { problem, random, services, seeds } = context;
    const terrain = yield* survey(problem, services.eigen, random);
    const { free, movable, limit, meter } = terrain;
    const effort = options.effort ?? (context.remaining().seconds < Infinity ? Infinity : 1);
    const work = effort * unitOfWork(terrain);

    const ledger = new Ledger(terrain, problem);
    ledger.adopt(seeds);
    yield* ledger.score(free);
    if (limit < Infinity) yield* ledger.score(yield* topUp(terrain, free));
    yield* ledger.score([...free, ...movable]);
    if (ledger.staircase.steps.length === 1) return;

    const span: Span | undefined = limit < Infinity ? [limit, limit] : options.between;
    if (!options.between || seeds.length === 0) {
      yield* outline(terrain, ledger, span?.[1] ?? Infinity, Math.min(work, unitOfWork(terrain)));
    }
    if (!span) return yield* improveByRegions(context, effort - meter.spent / unitOfWork(terrain));
    const improve = improvements(terrain, ledger, span);
    while (meter.spent < work) {
      context.report({ fraction: meter.spent / work });
      yield* improve();
    }
  },
});

/** The work that an effort of 1 stands for. */
function unitOfWork({ graph, productWork, limit }: Terrain): number {
  const forFront = Math.max(Math.min(1e5 * graph.nodeCount ** 2, 1.5e9), 8000 * productWork);
  return limit < Infinity ? forFront / 2 : forFront;
}

/** Sweeps the costs twice: roughly, in case time is short, and then with care. */
function* outline(terrain: Terrain, ledger: Ledger, upTo: number, work: number): Search {
  const start = ledger.staircase.at(0);
  yield* sweep(terrain, ledger, { start, upTo, levels: 12, passes: 12 });
  if (terrain.limit < Infinity) return;
  const affordable = work / (3 * SWEEP_LEVELS * terrain.productWork);
  const passes = P('PASSES', Math.min(200, Math.floor(affordable)));
  if (passes >= 10) yield* sweep(terrain, ledger, { start, upTo, levels: SWEEP_LEVELS, passes });
}

function* improveByRegions({ problem, run, front, report }: SolverContext, effort: number): Search {
  const rounds = Math.ceil(effort * ROUNDS_PER_EFFORT);
  const roundEffort = effort < Infinity ? effort / rounds : 1 / ROUNDS_PER_EFFORT;
  for (let round = 0; round < rounds; round++) {
    report({ fraction: round / rounds });
    const seeds = front();
    const width = Math.max(...seeds.map(({ plan }) => problem.costOf(plan))) / REGIONS;
    yield* run(
      Array.from({ length: REGIONS }, (_, region) => ({
        name: `region ${region + 1}`,
        solver: refine({
          effort: roundEffort / REGIONS,
          between: [region * width, (region + 1) * width],
        }),
        seeds,
      })),
    );
  }
}
