import { defineSolver, type Search, type SolverContext, z } from '@eigenshield/core';
import { EigenSolver } from '@eigenshield/spectral';
import { DenseSearch } from './dense-search.js';
import { Ledger } from './ledger.js';
import { SparseSearch } from './sparse-search.js';
import type { Span } from './staircase.js';
import { sweep } from './sweep.js';
import { survey, type Terrain } from './terrain.js';
import { topUp } from './top-up.js';

/** A front is worked on in this many spans of cost, which can run side by side. */
const REGIONS = 4;
/** The regions share what they have found this many times for each unit of effort. */
const ROUNDS_PER_EFFORT = 2;
const MOST_ROUND_EFFORT = 4;
const SWEEP_LEVELS = 100;
/** Up to this many nodes, one dense matrix holds the whole graph. */
const MOST_DENSE_NODES = 300;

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
    const effort = options.effort ?? (context.remaining().seconds < Infinity ? Infinity : 1);
    const terrain = yield* survey(problem, services.eigen, random, effort);
    const { free, movable, limit, meter } = terrain;

    const ledger = new Ledger(terrain, problem);
    ledger.adopt(seeds);
    yield* ledger.score(free);
    if (limit < Infinity) yield* ledger.score(yield* topUp(terrain, free));
    yield* ledger.score([...free, ...movable]);
    if (ledger.staircase.steps.length === 1) return;

    const span: Span | undefined = limit < Infinity ? [limit, limit] : options.between;
    if (!options.between || seeds.length === 0) yield* outline(terrain, ledger, span?.[1]);
    if (span) yield* improve(context, terrain, ledger, span);
    else yield* improveByRegions(context, effort - meter.spent / terrain.unitWork);
  },
});

/** Sweeps the costs roughly, in case time is short, and for a front again with care. */
function* outline(terrain: Terrain, ledger: Ledger, upTo = Infinity): Search {
  const { meter, unitWork, productWork, limit } = terrain;
  const start = ledger.staircase.at(0);
  yield* sweep(terrain, ledger, { start, upTo, levels: 12, passes: 12 });
  const affordable = Math.min(meter.allowed, unitWork) / (3 * SWEEP_LEVELS * productWork);
  if (limit < Infinity || affordable < 10) return;
  const passes = Math.min(200, Math.floor(affordable));
  yield* sweep(terrain, ledger, { start, upTo, levels: SWEEP_LEVELS, passes });
}

function* improve(
  { problem, report }: SolverContext,
  terrain: Terrain,
  ledger: Ledger,
  span: Span,
): Search {
  const { graph, meter } = terrain;
  const Method = graph.nodeCount <= MOST_DENSE_NODES ? DenseSearch : SparseSearch;
  const search = new Method(terrain, ledger, span);
  // Once k nodes do all that every candidate together does, there is nothing left to find.
  while (!meter.isSpent && ledger.staircase.at(Infinity).cost > (problem.k ?? -1)) {
    report({ fraction: meter.spent / meter.allowed });
    yield;
    yield* search.advance();
  }
}

function* improveByRegions({ problem, run, front, report }: SolverContext, effort: number): Search {
  const rounds = Math.ceil(effort * ROUNDS_PER_EFFORT);
  for (let round = 0; round < rounds; round++) {
    report({ fraction: round / rounds });
    // With only the clock to end them, rounds start short and lengthen.
    const roundEffort =
      effort < Infinity
        ? effort / rounds
        : Math.min(MOST_ROUND_EFFORT, (round + 1) / ROUNDS_PER_EFFORT);
    const seeds = [...front()];
    const dearest = seeds.reduce((most, { plan }) => Math.max(most, problem.costOf(plan)), 0);
    yield* run(
      Array.from({ length: REGIONS }, (_, region) => ({
        name: `region ${region + 1}`,
        solver: refine({
          effort: roundEffort / REGIONS,
          between: [(region * dearest) / REGIONS, ((region + 1) * dearest) / REGIONS],
        }),
        seeds,
      })),
    );
  }
}
