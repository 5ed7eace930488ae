import {
  type Bound,
  defineSolver,
  type Search,
  type Solver,
  type SolverContext,
  type Stage,
  z,
} from '@eigenshield/core';
import { EigenSolver } from '@eigenshield/spectral';
import { refine } from '../refine/refine.js';
import { createInstance, type Instance } from './instance.js';
import { meshOf } from './mesh.js';
import { PartProver, partSchema, type Range } from './part.js';
import { inGroups, openPoints, type Point } from './points.js';
import { QuickBounds } from './quick-bounds.js';

/** Fixed, so that the result does not depend on how many workers there are. */
const PARTS_FROM_EACH_END = 4;

/** Each part's nodes in the first round, times the graph's edges; and their growth in each round. */
const FIRST_ROUND_WORK = 200_000;
const GROWTH = 16;

/** The levels of λ that get a vector of their own: a few, in case time is short, then more. */
const LADDERS = [4, 16];

const options = z.strictObject({
  nodes: z
    .int()
    .min(0)
    .optional()
    .describe('The most search nodes to visit; no limit by default. With 0, only quick bounds.'),
  tolerance: z
    .number()
    .min(1e-9)
    .max(1)
    .default(1e-9)
    .describe('A plan is proven when none beats it by more than this share of λ.'),
  refine: z.boolean().default(true).describe('Start with refine, unless it made the seeds.'),
  part: partSchema.optional().describe('Set by exact itself, for the stages that it hands out.'),
});

type Options = z.output<typeof options>;

export const exact = defineSolver({
  name: 'exact',
  summary: 'Proves the best plans for the true eigen-drop, and bounds those that it cannot prove.',
  options,
  needs: { eigen: EigenSolver },
  *search(context, settings) {
    const { problem, services, seeds } = context;
    const instance = yield* createInstance(problem, services.eigen, settings.tolerance);
    const mesh = yield* meshOf(instance.graph);
    if (settings.part) {
      return yield* new PartProver(instance, mesh, context).run(settings.part, settings.nodes ?? 0);
    }

    const bounds: Bound[] = [];
    const prove = (more: readonly Bound[]): void => {
      bounds.push(...more);
      context.prove(more);
    };
    const open = (): Point[] => openPoints(instance, instance.staircaseOf(context.front()), bounds);

    prove([instance.bound(0)]);
    yield instance.obviousPlans();
    if (problem.k !== undefined) yield context.front().map(({ plan }) => instance.filled(plan));
    const least = yield* services.eigen.open(instance.graph).value(problem.candidates);
    prove([instance.bound(least)]);
    if (open().length === 0) return;

    const quick = new QuickBounds(instance, mesh, prove);
    yield* quick.fromEigenvector();
    if (settings.refine && !seeds.some(({ stage }) => stage.includes('refine'))) {
      const solver = refine({ effort: effortFor(instance) });
      yield* context.run([{ solver, seeds: context.front(), share: 0.5 }]);
    }
    for (const rungs of LADDERS) {
      const points = open();
      if (points.length === 0) return;
      yield* quick.fromLadder(points.at(-1)!.floor, points[0].lambda, rungs);
    }
    yield* searchInRounds(context, instance, settings, open, bounds);
  },
});

/** The search finds what refine misses, so small graphs and single plans need little of it. */
function effortFor({ graph, wantsFront }: Instance): number {
  return Math.min(1, (graph.nodeCount / 120) ** 2) / (wantsFront ? 1 : 4);
}

/** Gives the open points more nodes in each round, so that the easy ones are proven first. */
function* searchInRounds(
  context: SolverContext,
  instance: Instance,
  { nodes = Number.MAX_SAFE_INTEGER, tolerance }: Options,
  open: () => Point[],
  bounds: Bound[],
): Search {
  let nodesLeft = nodes;
  let wanted = Math.max(64, Math.ceil(FIRST_ROUND_WORK / instance.graph.edgeCount));
  for (let round = 1; ; round++, wanted *= GROWTH) {
    const points = open();
    const parts = divide(points);
    const most = Math.floor(nodesLeft / parts.length);
    if (parts.length === 0 || most === 0) return;
    context.report({ metrics: { unproven: points.length } });
    // A round that would leave too little for a larger one takes all that is left.
    const each = most < 3 * wanted ? most : wanted;
    nodesLeft -= each * parts.length;
    const steps = context.front().map((scored) => ({ scored, ...instance.stepOf(scored) }));
    const stages = parts.map((part, at): Stage => {
      const solver: Solver = exact({ part, nodes: each, tolerance });
      const seeds = steps
        .filter(({ cost }) =>
          part.some(({ from, below = Infinity }) => from <= cost && cost < below),
        )
        .map(({ scored }) => scored);
      return { solver, seeds, name: `round ${round} part ${at + 1}` };
    });
    for (const result of yield* context.run(stages)) bounds.push(...result.bounds);
  }
}

/** Deals the points out to parts, which work from the two ends of the front towards its middle. */
function divide(points: readonly Point[]): Range[][] {
  const ranges = inGroups(points).map((group): Range => {
    const { below, floor } = group.at(-1)!;
    return { from: group[0].cost, floor, ...(below < Infinity && { below }) };
  });
  // The cheap end is the easier.
  const middle = Math.ceil(ranges.length * 0.6);
  return [ranges.slice(0, middle), ranges.slice(middle).reverse()]
    .flatMap((half) =>
      Array.from({ length: PARTS_FROM_EACH_END }, (_, part) =>
        half.filter((_range, at) => at % PARTS_FROM_EACH_END === part),
      ),
    )
    .filter((part) => part.length > 0);
}
