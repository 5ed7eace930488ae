import { defineSolver, type Search, type SolverContext, z } from '@eigenshield/core';
import { SpectralRadius } from '@eigenshield/spectral';
import { pointOf } from '../base/front.js';
import { preprocess, REQUIREMENTS } from '../base/instance.js';
import { type CostRange, createContext, type SearchContext } from './context.js';
import { methodsFor } from './methods.js';
import { scanThresholds } from './threshold-search.js';
import { POWER, WORK } from './tuning.js';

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
  needs: { radius: SpectralRadius },
  requires: REQUIREMENTS,
  refines: true,
  *search(stage, options): Search {
    const { problem, random, services, seeds } = stage;
    const effort = options.effort ?? (stage.remaining().seconds < Infinity ? Infinity : 1);
    const instance = yield* preprocess(problem, services.radius);
    const context = yield* createContext(instance, random, effort, methodsFor(instance));
    const { alwaysRemoved, movable, wantsFront, budget, archive, counter } = context;

    for (const seed of seeds) archive.offer(pointOf(instance, seed));
    yield* archive.score(alwaysRemoved);
    if (budget < Infinity) yield* archive.scoreFilled(alwaysRemoved);
    yield* archive.score([...alwaysRemoved, ...movable]);
    if (archive.points[0].loss <= (context.target ?? context.leastLambda)) return;

    const between = wantsFront ? options.between : undefined;
    if (!between || seeds.length === 0) yield* construct(context, between?.[1] ?? budget);
    if (between || !wantsFront) yield* improve(stage, context, between);
    else yield* improveByRegions(stage, effort - counter.spent / context.unitWork);
  },
});

/** A coarse scan of thresholds, in case time is short; then a fine one, if a front is wanted. */
function* construct(context: SearchContext, upTo: number): Search {
  const { archive, counter, unitWork, productWork } = context;
  const { levels, leastPasses, mostPasses } = POWER.fineScan;
  const start = archive.bestWithin(0);
  yield* scanThresholds(context, start, upTo, POWER.roughScan);
  const affordable = Math.floor(Math.min(counter.allowed, unitWork) / (3 * levels * productWork));
  if (!context.wantsFront || !context.methods.scansFinely || affordable < leastPasses) return;
  yield* scanThresholds(context, start, upTo, { levels, passes: Math.min(mostPasses, affordable) });
}

/** Improves a range of the front, or without one the plan that is asked for. */
function* improve({ report }: SolverContext, context: SearchContext, range?: CostRange): Search {
  const { problem, methods, counter, archive, leastLambda } = context;
  const advance = methods.search(context, range);
  // Once k items do all that every candidate together does, there is nothing left to find.
  const isSettled = (): boolean =>
    problem.k !== undefined && archive.bestWithin(problem.k).loss <= leastLambda;
  while (!counter.isSpent && !isSettled()) {
    report({ fraction: counter.spent / counter.allowed });
    yield;
    yield* advance();
  }
}

function* improveByRegions({ problem, run, front, report }: SolverContext, effort: number): Search {
  const { regions, roundsPerEffort, mostRoundEffort } = WORK;
  const rounds = Math.ceil(effort * roundsPerEffort);
  for (let round = 0; round < rounds; round++) {
    report({ fraction: round / rounds });
    // With only the clock to end them, rounds start short and lengthen.
    const growing = Math.min(mostRoundEffort, (round + 1) / roundsPerEffort);
    const roundEffort = effort < Infinity ? effort / rounds : growing;
    const seeds = [...front()];
    const dearest = seeds.reduce((most, { plan }) => Math.max(most, problem.costOf(plan)), 0);
    yield* run(
      Array.from({ length: regions }, (_, region) => ({
        name: `region ${region + 1}`,
        isPart: true,
        solver: refine({
          effort: roundEffort / regions,
          between: [(region * dearest) / regions, ((region + 1) * dearest) / regions],
        }),
        seeds,
      })),
    );
  }
}
