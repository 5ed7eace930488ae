import { sum } from '@eigenshield/common';
import type { Front } from '../base/front.js';
import type { Batch, CostRange, SearchContext } from './context.js';
import { ALTERNATION } from './tuning.js';

/**
 * Shares the work between searches by their recent gain: the fall in what is to be lowered, for
 * each unit of work. Returns a batch of the one whose turn it is. The first is the first to run.
 */
export function alternate(
  { archive, counter, budget, target }: SearchContext,
  range: CostRange | undefined,
  batches: readonly Batch[],
): Batch {
  const methods = batches.map((batch) => ({ batch, gain: 0, work: 0 }));
  const objective = (): number =>
    target === undefined
      ? meanLambda(archive, range ?? [budget, budget])
      : archive.cheapestUnder(target).cost;

  return function* () {
    const allGain = sum(methods.map(({ gain }) => gain)) || 1;
    const served = methods.map(
      ({ gain, work }) => work / (ALTERNATION.leastShare + gain / allGain),
    );
    const method = methods[served.indexOf(Math.min(...served))];
    const [before, spent] = [objective(), counter.spent];
    yield* method.batch();
    const work = counter.spent - spent || 1;
    const fall = Math.max(0, before - objective());
    method.gain = ALTERNATION.gainDecay * method.gain + fall / work;
    method.work += work;
  };
}

/** The mean of the best λ between two costs, or its value there if they are one. */
function meanLambda(front: Front, [from, to]: CostRange): number {
  if (from >= to) return front.bestWithin(to).loss;
  const clamp = (cost: number): number => Math.max(from, Math.min(to, cost));
  const area = front.points.reduce(
    (sum, { cost, loss }, at) =>
      sum + loss * (clamp(front.points[at + 1]?.cost ?? to) - clamp(cost)),
    0,
  );
  return area / (to - from);
}
