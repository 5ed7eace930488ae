import type { Search, Work } from '@eigenshield/core';
import { Annealer, justUnder } from './annealer.js';
import { wholeWindow } from './fold.js';
import type { Ledger } from './ledger.js';
import { PressureField } from './pressure.js';
import { type Span, Staircase, type Step } from './staircase.js';
import type { Terrain } from './terrain.js';

/** Annealing runs between two scorings of what they found. */
const RUNS_PER_BATCH = 16;
/** About how many runs it takes to cross the span of costs. */
const RUNS_PER_CROSSING = 33;
/** Most runs start next to the last one. These shares start afresh, or from a step further off. */
const FRESH_SHARE = 0.15;
const FAR_SHARE = 0.2;
const FAR_STEPS = 15;
const FRESH_PASSES = 200;

/**
 * Anneals on the whole graph, in short runs that go up and down the span of costs. Each starts
 * from the plans that the one before has just improved, so a good idea travels along the front.
 */
export class DenseSearch {
  /** The ledger's steps, and those of this batch with their estimated λ. */
  private readonly found: Staircase;
  private readonly annealer: Annealer;
  private readonly runWork: number;
  private phase: number;
  private lastCost: number;

  constructor(
    private readonly terrain: Terrain,
    private readonly ledger: Ledger,
    private readonly span: Span,
  ) {
    const window = wholeWindow(terrain);
    const size = window.nodes.length;
    this.found = new Staircase(ledger.staircase.tolerance);
    this.annealer = new Annealer(window, this.found, terrain.random, terrain.meter);
    // Several times what it takes to set up the tableau.
    this.runWork = (size ** 2 * (size + 200)) / 5;
    this.phase = terrain.random.next();
    this.lastCost = span[0];
  }

  *advance(): Search {
    const { found, ledger } = this;
    found.copyFrom(ledger.staircase);
    const known = new Set(found.steps);
    for (let run = 0; run < RUNS_PER_BATCH && !this.terrain.meter.isSpent; run++) {
      const cost = this.nextCost();
      // Nothing gets under the last step's λ, but something may equal it for less.
      const rival = found.steps[Math.max(0, Math.min(found.indexAt(cost), found.steps.length - 2))];
      yield* this.anneal(justUnder(rival.lambda));
      this.lastCost = cost;
    }
    for (const step of found.steps) if (!known.has(step)) yield* ledger.score(step.plan);
  }

  private *anneal(threshold: number): Work<void> {
    const { terrain, annealer, runWork } = this;
    const draw = terrain.random.next();
    if (draw < FRESH_SHARE) {
      const field = new PressureField(terrain);
      const start = yield* field.settle(1.3 * threshold, threshold, FRESH_PASSES);
      yield* annealer.anneal(start, threshold, 2 * runWork);
    } else {
      const start = this.stepNear(this.lastCost, draw < FRESH_SHARE + FAR_SHARE ? FAR_STEPS : 1);
      yield* annealer.anneal(start.plan, threshold, runWork);
    }
  }

  private nextCost(): number {
    const [from, to] = this.span;
    if (from === to) return this.stepNear(to, 1).cost;
    this.phase = (this.phase + this.terrain.random.next() / RUNS_PER_CROSSING) % 1;
    return from + Math.abs(2 * this.phase - 1) * (to - from);
  }

  /** A random step, at most `reach` places from the best at this cost. */
  private stepNear(cost: number, reach: number): Step {
    const { found } = this;
    const offset = this.terrain.random.int(2 * reach + 1) - reach;
    return found.steps[found.indexAt(cost) + offset] ?? found.at(cost);
  }
}
