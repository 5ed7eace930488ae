import { type Bound, type Plan, type Search, type SolverContext, z } from '@eigenshield/core';
import type { Staircase } from '../refine/staircase.js';
import type { Instance } from './instance.js';
import type { Mesh } from './mesh.js';
import { inGroups, openPoints, type Point } from './points.js';
import { TreeSearch } from './tree-search.js';

/** The share of a part's nodes that first goes on narrowing gaps, in case it cannot close them. */
const NARROWING_SHARE = 1 / 24;
const LEAST_NODES_TO_NARROW = 64;

/** The parts of a gap that are tried in turn as the gap to leave. */
const NARROWING_STEPS = [0.7, 0.5, 0.35, 0.25, 0.15];

/** After a better plan, a tree with fewer nodes than this is begun again around it. */
const YOUNG_TREE = 300;

type Outcome = 'proven' | 'improved' | 'unfinished';

const rangeSchema = z.strictObject({
  from: z.number().min(0),
  below: z.number().positive().optional(),
  /** What is already proven for the whole range. */
  floor: z.number(),
});

/** Ranges of cost, in the order in which to prove them. */
export const partSchema = z.array(rangeSchema);

export type Range = z.output<typeof rangeSchema>;

/** Proves the points in some ranges of cost, within a number of search nodes. */
export class PartProver {
  private readonly tree: TreeSearch;
  private readonly staircase: Staircase;
  private readonly bounds: Bound[] = [];

  constructor(
    private readonly instance: Instance,
    mesh: Mesh,
    private readonly context: Pick<SolverContext, 'seeds' | 'prove' | 'report'>,
  ) {
    this.tree = new TreeSearch(instance, mesh);
    this.staircase = instance.staircaseOf(context.seeds);
  }

  *run(ranges: readonly Range[], nodes: number): Search {
    this.bounds.push(...ranges.map(({ floor, below }) => this.instance.bound(floor, below)));
    const narrowing = nodes * NARROWING_SHARE;
    const count = Math.min(ranges.length, Math.floor(narrowing / LEAST_NODES_TO_NARROW));
    for (let at = 0; at < count; at++) {
      // From the back, where the ranges are that a proof is least likely to reach.
      const range = ranges[ranges.length - 1 - Math.floor((at * ranges.length) / count)];
      yield* this.narrow(range, (narrowing * (at + 1)) / count);
    }
    for (const range of ranges) if (!(yield* this.close(range, nodes))) return;
  }

  /** Returns whether the range is proven. Its points change as better plans turn up. */
  private *close(range: Range, limit: number): Search<boolean> {
    for (;;) {
      const group = this.groupsIn(range).at(0);
      if (!group) return true;
      if ((yield* this.test(group, 0, limit)) === 'unfinished') return false;
    }
  }

  /** Proves looser and then tighter bounds, which take far smaller trees than a full proof. */
  private *narrow(range: Range, limit: number): Search {
    const group = this.groupsIn(range).at(-1);
    if (!group) return;
    const gap = Math.min(...group.map(({ lambda, floor }) => lambda - floor));
    for (const part of NARROWING_STEPS) {
      if ((yield* this.test(group, part * gap, limit)) !== 'proven') return;
    }
  }

  private groupsIn(range: Range): Point[][] {
    return inGroups(openPoints(this.instance, this.staircase, this.bounds, range));
  }

  /** Tries to prove that no plan beats any of the points by more than `slack` and the tolerance. */
  private *test(points: readonly Point[], slack: number, limit: number): Search<Outcome> {
    const { instance, tree } = this;
    const lambdas = points.map(({ lambda }) => lambda);
    // The last tenth of the tolerance covers the rounding in λ and in the factor.
    const thresholds = (): number[] =>
      lambdas.map((lambda) => lambda - slack - 0.9 * instance.tolerance);
    const caps = points.map(({ below }) => instance.capBelow(below));
    const started = tree.nodes;

    const search = tree.search(caps, thresholds(), limit);
    let step = search.next();
    for (; !step.done; step = search.next()) {
      if (!step.value) {
        this.context.report({ metrics: { nodes: tree.nodes } });
        yield;
      } else if (yield* this.improves(step.value, points, lambdas)) {
        if (tree.nodes - started < YOUNG_TREE) return 'improved';
        tree.lower(thresholds());
      }
    }
    this.context.report({ metrics: { nodes: tree.nodes } });
    if (!step.value) return 'unfinished';
    const bounds = points.map(({ below }, at) =>
      instance.bound(lambdas[at] - slack - instance.tolerance, below),
    );
    this.bounds.push(...bounds);
    this.context.prove(bounds);
    return 'proven';
  }

  /** Scores a plan, and lowers the λ of each point that it beats. */
  private *improves(plan: Plan, points: readonly Point[], lambdas: number[]): Search<boolean> {
    const { instance } = this;
    if (!instance.problem.isFeasible(plan)) return false;
    const [scored] = yield [instance.filled(plan)];
    const step = instance.stepOf(scored);
    const beaten = [...points.keys()].filter(
      (at) => step.cost < points[at].below && step.lambda < lambdas[at] - instance.tolerance / 2,
    );
    for (const at of beaten) lambdas[at] = step.lambda;
    if (beaten.length > 0) this.staircase.offer(step);
    return beaten.length > 0;
  }
}
