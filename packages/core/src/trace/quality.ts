import { hypervolume } from '../indicators/hypervolume.js';
import { soleBenefit } from '../problem/objective.js';
import type { Problem } from '../problem/problem.js';
import { meetsTarget } from '../problem/target.js';

/** The values of plans, each in the order of the problem's objectives. */
export type Points = readonly (readonly number[])[];

/** One number for how well some plans answer a problem's question. */
export interface Quality {
  /** `hypervolume`, or the name of an objective. */
  readonly name: string;
  /** Undefined if the plans do not answer it at all. */
  of(points: Points): number | undefined;
  /** What a gain from `value` is set against, to say whether it is large. */
  scaleAt(value: number, first: number): number;
}

/** `front` gives the range of any objective that declares none. */
export function qualityFor(problem: Problem, front: Points): Quality {
  const { question, objectives } = problem;
  const benefit = soleBenefit(objectives);
  if (question.kind === 'front' || benefit === undefined) return volumeQuality(problem, front);
  if (question.kind === 'target') {
    const costs = (points: Points): number[] =>
      points.filter((values) => meetsTarget(problem, values)).map((values) => values[1 - benefit]);
    return { name: 'cost', of: (points) => extent(costs(points))?.[0], scaleAt: (cost) => cost };
  }
  const { name, sense } = objectives[benefit];
  return {
    name,
    of: (points) => extent(points.map((values) => values[benefit]))?.[sense === 'max' ? 1 : 0],
    scaleAt: (value, first) => Math.abs(value - first),
  };
}

function volumeQuality({ objectives }: Problem, front: Points): Quality {
  const axes = objectives.map(({ sense, range }, at) => ({
    name: String(at),
    sense,
    range: range ?? extent(front.map((values) => values[at])) ?? [0, 0],
  }));
  return {
    name: 'hypervolume',
    of: (points) =>
      hypervolume(
        points.map((values) => ({ values: Object.fromEntries(values.entries()) })),
        axes,
      ),
    // A good front fills most of the box, so a gain counts against the part that is left.
    scaleAt: (volume) => 1 - volume,
  };
}

function extent(numbers: readonly number[]): readonly [number, number] | undefined {
  const sorted = Float64Array.from(numbers).sort();
  return sorted.length > 0 ? [sorted[0], sorted[sorted.length - 1]] : undefined;
}
