import type { Search } from '@eigenshield/core';
import { Annealer, justUnder } from './annealer.js';
import { chooseFocus } from './focus.js';
import { foldedWindow } from './fold.js';
import type { Ledger } from './ledger.js';
import { type Span, Staircase } from './staircase.js';
import { closeIn, sweep } from './sweep.js';
import type { Terrain } from './terrain.js';

const FIELD_PASSES = 120;
const FIELD_LEVELS = 250;
/** One sweep covers this share of the span. */
const SWEEP_SHARE = 1 / 4;

const RUNS_PER_WINDOW = 12;
const LEAST_RUN_WORK = 8e6;
/** Of the steps that a window finds, those this many places from the aim are scored. */
const SCORED_REACH = 3;
/** A window is folded this far above its plan's λ, so that what lies outside stays under it. */
const FOLD_ABOVE = 1 + 1e-4;
/** Under k or a budget, this share of windows tries to make a plan over the limit fit it. */
const OVER_LIMIT_SHARE = 0.3;

/** A tactic that gains nothing still gets about this share of the work. */
const LEAST_SHARE = 0.15;
const GAIN_MEMORY = 0.8;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

interface Tactic {
  readonly search: () => Search;
  /** The recent fall in λ for each unit of work. */
  gain: number;
  work: number;
}

/**
 * For graphs too large for one dense matrix. It divides the work between the pressure field, which
 * moves thousands of nodes roughly, and windows, which move a hundred exactly.
 */
export class SparseSearch {
  private readonly field: Tactic = { search: () => this.searchField(), gain: 0, work: 0 };
  private readonly window: Tactic = { search: () => this.searchWindow(), gain: 0, work: 0 };
  private phase: number;

  constructor(
    private readonly terrain: Terrain,
    private readonly ledger: Ledger,
    private readonly span: Span,
  ) {
    this.phase = terrain.random.next();
  }

  *advance(): Search {
    const { field, window, span } = this;
    const { staircase } = this.ledger;
    const { meter } = this.terrain;
    const allGain = field.gain + window.gain || 1;
    const served = ({ gain, work }: Tactic): number => work / (LEAST_SHARE + gain / allGain);
    const tactic = served(field) <= served(window) ? field : window;
    const [height, spent] = [staircase.meanLambda(span), meter.spent];
    yield* tactic.search();
    const work = meter.spent - spent;
    tactic.gain =
      GAIN_MEMORY * tactic.gain + Math.max(0, height - staircase.meanLambda(span)) / work;
    tactic.work += work;
  }

  private searchField(): Search {
    const { terrain, ledger } = this;
    if (terrain.limit < Infinity) return closeIn(terrain, ledger, FIELD_PASSES);
    const [from, to] = this.span;
    const reach = SWEEP_SHARE * (to - from);
    const cost = this.nextCost();
    return sweep(terrain, ledger, {
      start: ledger.staircase.at(cost - reach / 2),
      upTo: cost + reach / 2,
      levels: FIELD_LEVELS,
      passes: FIELD_PASSES,
    });
  }

  /** Anneals a window on one plan, with the rest of the graph folded in. */
  private *searchWindow(): Search {
    const { terrain, ledger } = this;
    const { random, meter, limit } = terrain;
    const { staircase } = ledger;
    const cost = this.nextCost();
    const isOver = limit < Infinity && random.next() < OVER_LIMIT_SHARE;
    const step = staircase.steps[staircase.indexAt(cost) + Number(isOver)] ?? staircase.at(cost);
    const threshold = Math.max(FOLD_ABOVE * step.lambda, terrain.lightestEdge / 2);
    const before = meter.spent;
    const nodes = yield* chooseFocus(terrain, step.plan, threshold);
    const window = yield* foldedWindow(terrain, step.plan, nodes, threshold);
    const runWork = Math.max(LEAST_RUN_WORK, (meter.spent - before) / RUNS_PER_WINDOW / 2);

    // These steps have the window's λ, which is the graph's only at the threshold.
    const found = new Staircase(staircase.tolerance);
    const annealer = new Annealer(window, found, random, meter);
    const aim = limit < Infinity ? limit : step.cost;
    yield* annealer.anneal(step.plan, threshold, runWork);
    for (let run = 1; run < RUNS_PER_WINDOW && found.steps.length > 0; run++) {
      // By turns it looks for a lower λ and for a lower cost.
      const { plan, lambda } = run % 2 === 1 ? found.at(aim) : found.steps[0];
      const isLower = run % 2 === 1 && lambda > 0;
      yield* annealer.anneal(plan, isLower ? justUnder(lambda) : threshold, runWork);
    }
    const at = found.indexAt(aim);
    for (const [index, { plan }] of found.steps.entries()) {
      if (index === 0 || Math.abs(index - at) <= SCORED_REACH) yield* ledger.score(plan);
    }
  }

  /** Costs that cover the span evenly however few are drawn. */
  private nextCost(): number {
    const [from, to] = this.span;
    this.phase = (this.phase + GOLDEN_RATIO) % 1;
    return from + this.phase * (to - from);
  }
}
