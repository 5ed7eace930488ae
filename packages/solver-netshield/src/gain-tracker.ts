import { highestEntry } from '@eigenshield/common';
import { InputError, type Plan, type Problem, type Work } from '@eigenshield/core';
import { graphOf, interventionOf, isWholeNodes, needsWholeNodes } from '@eigenshield/graphs';
import {
  type Eigenpair,
  type EigenSolver,
  type Eigenvectors,
  leadingPair,
  type Sensitivity,
  type SpectralRadius,
  trackEigenpair,
  usesEigenSolver,
} from '@eigenshield/spectral';
import { perCost, type Room, shieldGreedily, takeGreedily } from './greedy.js';

/** Follows the first-order gains of the items as a plan grows and shrinks. */
export interface GainTracker {
  readonly plan: Plan;
  take(item: number): void;
  /** Drops the items that were taken after the first so many, and returns them. */
  dropFrom(size: number): Plan;
  /** It throws unless the items are whole nodes. */
  pair(): Work<Eigenpair>;
  vectors(): Work<Eigenvectors>;
  /** A quick way to fill the room, from the vectors as they are. */
  fill(room: Room): Work<Plan>;
  /** The allowed item with the highest positive gain, or gain per cost. */
  highest(isAllowed: (item: number) => boolean, isPerCost: boolean): Work<number | undefined>;
}

export function trackGains(
  problem: Problem,
  { eigen, radius }: { readonly eigen: EigenSolver; readonly radius?: SpectralRadius },
): GainTracker {
  const hasShortcut = !radius || (isWholeNodes(interventionOf(problem)) && usesEigenSolver(radius));
  return hasShortcut ? trackNodes(problem, eigen) : trackItems(problem, radius);
}

/** A node's gain is λ·uᵢ², so the eigenvector's highest entry is all that is needed. */
function trackNodes(problem: Problem, eigen: EigenSolver): GainTracker {
  const graph = graphOf(problem);
  const tracker = trackEigenpair(eigen, graph);
  const plan: number[] = [];
  function* vectors(): Work<Eigenvectors> {
    const { value, vector } = yield* plan.length > 0 ? tracker.pair() : leadingPair(eigen, graph);
    return { value, left: vector, right: vector };
  }
  return {
    plan,
    take(node) {
      plan.push(node);
      tracker.remove(node);
    },
    dropFrom(size) {
      const dropped = plan.splice(size);
      for (const node of dropped) tracker.restore(node);
      return dropped;
    },
    pair: () => tracker.pair(),
    vectors,
    *fill(room) {
      return yield* shieldGreedily(problem, yield* vectors(), room);
    },
    highest: (isAllowed) => tracker.highest(isAllowed, problem.costs),
  };
}

function trackItems(problem: Problem, radius: SpectralRadius): GainTracker {
  const { costs } = problem;
  const intervention = interventionOf(problem);
  const isOnWholeNodes = isWholeNodes(intervention);
  const kernel = radius.open(intervention);
  const plan: number[] = [];
  let latest: Sensitivity | undefined;
  function* current(): Work<Sensitivity> {
    // `pair` promises more digits than an estimate has.
    return (latest ??= yield* isOnWholeNodes
      ? kernel.sensitivity(plan)
      : kernel.estimate(plan, { skipsOwnGains: true }));
  }
  function* pair(): Work<Eigenpair> {
    return pairOf(yield* current(), plan);
  }
  function* vectors(): Work<Eigenvectors> {
    if (!isOnWholeNodes) return yield* current();
    // The right vector is positive on removed nodes, whose edges Shield-value would count again.
    const { value, vector } = yield* pair();
    return { value, left: vector, right: vector };
  }
  return {
    plan,
    take(item) {
      plan.push(item);
      latest = undefined;
    },
    dropFrom(size) {
      if (size < plan.length) latest = undefined;
      return plan.splice(size);
    },
    pair() {
      if (isOnWholeNodes) return pair();
      throw new InputError(
        `The batch selector calls pair(), which ${needsWholeNodes.unmetBy(problem)} ` +
          'vectors() works on any items.',
      );
    },
    vectors,
    *fill(room) {
      const { gains } = yield* current();
      return yield* takeGreedily(problem, room, (item) => gains[item]);
    },
    *highest(isAllowed, isPerCost) {
      const { gains } = yield* current();
      const scores = isPerCost ? gains.map((gain, item) => perCost(gain, costs[item])) : gains;
      return highestEntry(scores, isAllowed, costs);
    },
  };
}

/** uᵢ = √(yᵢ·xᵢ) has unit length, since yᵀx = 1. Where λ is 0, it treats the kept nodes alike. */
function pairOf({ value, left, right }: Eigenvectors, removed: Plan): Eigenpair {
  const even = 1 / (left.length - removed.length);
  const vector = left.map((entry, node) => Math.sqrt(value > 0 ? entry * right[node] : even));
  for (const node of removed) vector[node] = 0;
  return { value, vector };
}
