import { paretoArchive } from '../archive/pareto-archive.js';
import type { Problem } from '../problem/problem.js';
import { type Improvement, windowsOf } from './improvement-log.js';
import { type Points, type Quality, qualityFor } from './quality.js';

/** How a run's quality grew. Each list ends with the result's own. */
export interface Trace {
  /** `hypervolume` for a front, the benefit's name for k or a budget, and `cost` for a target. */
  readonly measure: string;
  /** The same for the same seed on any executor. Stages that ran side by side count in turn. */
  readonly byEvaluations: readonly { readonly evaluations: number; readonly value: number }[];
  readonly bySeconds: readonly { readonly seconds: number; readonly value: number }[];
}

/** The improvements of a whole run along one axis, and where that axis ends. */
export interface History {
  readonly improvements: readonly Improvement[];
  readonly end: number;
}

type Curve = { readonly when: number; readonly value: number }[];

/** A run is still gaining if this last share of it gained more than this share of its scale. */
const LAST_SHARE = 0.25;
const NOTABLE_GAIN = 0.01;

/** Measures a run's histories, in evaluations and in milliseconds. */
export class Convergence {
  private readonly quality: Quality;
  private readonly curves: Record<'evaluations' | 'milliseconds', Curve>;

  constructor(
    private readonly problem: Problem,
    private readonly front: Points,
    private readonly histories: Record<'evaluations' | 'milliseconds', History>,
  ) {
    this.quality = qualityFor(problem, front);
    this.curves = {
      evaluations: this.curveOf(histories.evaluations),
      milliseconds: this.curveOf(histories.milliseconds),
    };
  }

  trace(): Trace {
    const value = this.quality.of(this.front);
    const ended = (axis: keyof typeof this.curves): Curve => {
      const { end } = this.histories[axis];
      const earlier = this.curves[axis].filter(({ when }) => when < end);
      return value === undefined ? earlier : [...earlier, { when: end, value }];
    };
    return {
      measure: this.quality.name,
      byEvaluations: ended('evaluations').map(({ when, value }) => ({ evaluations: when, value })),
      bySeconds: ended('milliseconds').map(({ when, value }) => ({
        seconds: Math.round(when) / 1000,
        value,
      })),
    };
  }

  isStillGaining(axis: keyof typeof this.curves): boolean {
    const curve = this.curves[axis];
    const lastPart = (1 - LAST_SHARE) * this.histories[axis].end;
    const before = curve.findLast(({ when }) => when <= lastPart);
    if (!before) return curve.length > 0;
    const gain = Math.abs(curve.at(-1)!.value - before.value);
    return gain > NOTABLE_GAIN * this.quality.scaleAt(before.value, curve[0].value);
  }

  private curveOf({ improvements }: History): Curve {
    const { objectives } = this.problem;
    const archive = paretoArchive(objectives);
    const curve: Curve = [];
    // Hypervolume in three objectives or more is dear, so it is measured at each doubling only.
    for (const window of windowsOf(improvements, objectives.length > 2 ? 2 : undefined)) {
      for (const [, ...values] of window) archive.offer({ plan: [], values, stage: '' });
      const value = this.quality.of(archive.plans().map(({ values }) => values));
      if (value === undefined || value === curve.at(-1)?.value) continue;
      curve.push({ when: window.at(-1)![0], value });
    }
    return curve;
  }
}
