import type { Search } from '@eigenshield/core';
import { Annealer } from './annealer.js';
import { chooseFocus } from './focus.js';
import { foldedWindow, wholeWindow } from './fold.js';
import type { Ledger } from './ledger.js';
import { PressureField } from './pressure.js';
import { Staircase, type Step } from './staircase.js';
import { closeIn, sweep } from './sweep.js';
import type { Terrain } from './terrain.js';
import { P } from './tune.js';

/** The costs to work on. Under k or a budget both are the limit. */
export type Span = readonly [from: number, to: number];

/** Up to this many nodes, one dense matrix holds the whole graph. */
export const MOST_DENSE_NODES = P('DENSE', 300);
/** Challenges between two scorings of what they found. */
const CHALLENGES_PER_BATCH = 16;
const CHALLENGES_PER_WINDOW = P('CW', 4);
/** Of the plans that a window finds, how many are scored. */
const SCORED_PER_WINDOW = 8;
/** A window is folded this far above its plan's λ, so that what lies outside stays under it. */
const FOLD_ABOVE = 1 + 1e-4;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Improves the plans in a span of costs, a little at each step. It never ends by itself. */
export function improvements(terrain: Terrain, ledger: Ledger, span: Span): () => Search {
  return terrain.graph.nodeCount <= MOST_DENSE_NODES
    ? denseSearch(terrain, ledger, span)
    : sparseSearch(terrain, ledger, span);
}

function denseSearch(terrain: Terrain, ledger: Ledger, [from, to]: Span): () => Search {
  const { random, meter } = terrain;
  const window = wholeWindow(terrain);
  const size = window.nodes.length;
  const found = new Staircase(ledger.staircase.tolerance);
  const annealer = new Annealer(window, found, random, meter);
  const nearby = (cost: number, reach: number): Step =>
    found.steps[found.indexAt(cost) + random.int(2 * reach + 1) - reach] ?? found.at(cost);
  let phase = random.next();
  let previous = from;
  return function* () {
    found.copyFrom(ledger.staircase);
    const known = new Set(found.steps);
    for (let turn = 0; turn < CHALLENGES_PER_BATCH; turn++) {
      phase = (phase + P('STRIDE', 0.03) * random.next()) % 1;
      const cost = from < to ? from + Math.abs(2 * phase - 1) * (to - from) : nearby(to, 1).cost;
      const threshold = annealer.thresholdAt(cost);
      const draw = random.next();
      const isFresh = draw < P('FRESH', 0.15);
      const start = isFresh
        ? yield* new PressureField(terrain, []).settle(1.3 * threshold, threshold, P('FP', 200))
        : nearby(previous, draw > 1 - P('FAR', 0.2) ? 15 : 1).plan;
      yield* annealer.anneal(
        start,
        threshold,
        P('LEN', 0.2) * (isFresh ? P('FL', 2) : 1) * size ** 2 * (size + 200),
      );
      previous = cost;
    }
    // The annealer's λ is an estimate, which the next batch replaces with the true one.
    for (const step of found.steps.filter((other) => !known.has(other))) {
      yield* ledger.score(step.plan);
    }
  };
}

/** Divides the work between the pressure field and windows, in favour of the one that gains more. */
function sparseSearch(terrain: Terrain, ledger: Ledger, [from, to]: Span): () => Search {
  const { meter, limit } = terrain;
  const { staircase } = ledger;
  const nextCost = spreadOver([from, to], terrain.random.next());
  const passes = P('PASSES2', 150);
  const byField = (): Search => {
    if (limit < Infinity) return closeIn(terrain, ledger, passes);
    const cost = nextCost();
    const upTo = Math.min(to, cost + (to - from) / 8);
    return sweep(terrain, ledger, { start: staircase.at(cost), upTo, levels: 200, passes });
  };
  const byWindow = (): Search => searchWindow(terrain, ledger, nextCost());
  const tactics = [byField, byWindow].map((search) => ({ search, gain: 0, work: 0 }));
  return function* () {
    const allGain = tactics[0].gain + tactics[1].gain || 1;
    const [fieldDue, windowDue] = tactics.map(({ gain, work }) => work / (0.1 + gain / allGain));
    const tactic = tactics[P('ONLY', fieldDue <= windowDue ? 0 : 1)];
    const [height, spent] = [staircase.meanLambda(from, to), meter.spent];
    yield* tactic.search();
    tactic.gain =
      0.8 * tactic.gain + (height - staircase.meanLambda(from, to)) / (meter.spent - spent + 1);
    tactic.work += meter.spent - spent;
    if (process.env.V === '2')
      console.log(
        tactics.indexOf(tactic),
        height,
        staircase.meanLambda(from, to),
        (meter.spent - spent) / 1e6,
      );
  };
}

/** Anneals a window on a plan near this cost, with the rest of the graph folded in. */
function* searchWindow(terrain: Terrain, ledger: Ledger, cost: number): Search {
  const { staircase } = ledger;
  const { random, meter, limit } = terrain;
  // A plan just over the limit wins if it can be made cheaper.
  const reach = limit < Infinity && random.next() < 0.3 ? 1 : 0;
  const step = staircase.steps[staircase.indexAt(cost) + reach] ?? staircase.at(cost);
  const threshold = FOLD_ABOVE * (step.lambda || terrain.lightestEdge / 2);
  const before = meter.spent;
  const nodes = yield* chooseFocus(terrain, { ...step, lambda: threshold });
  const window = yield* foldedWindow(terrain, step.plan, nodes, threshold);

  // These steps have the window's λ, which is the graph's only at the threshold.
  const found = new Staircase(staircase.tolerance);
  const annealer = new Annealer(window, found, random, meter);
  const work = Math.max(P('WW', 2e7), (meter.spent - before) / CHALLENGES_PER_WINDOW / 2);
  yield* annealer.anneal(step.plan, threshold, work);
  if (found.steps.length === 0) return;
  const aim = limit < Infinity ? limit : step.cost;
  for (let turn = 0; turn < CHALLENGES_PER_WINDOW; turn++) {
    yield* annealer.anneal(
      found.at(aim).plan,
      turn % 2 ? threshold : Math.min(threshold, found.at(aim).lambda * (1 - 1e-7)),
      work,
    );
  }
  const at = Math.max(0, found.indexAt(aim));
  const near = found.steps.filter(
    (_, index) => index === 0 || Math.abs(index - at) < SCORED_PER_WINDOW / 2,
  );
  for (const { plan } of near) yield* ledger.score(plan);
}

/** Costs that cover a span evenly however few are drawn. */
function spreadOver([from, to]: Span, phase: number): () => number {
  return () => {
    phase = (phase + GOLDEN_RATIO) % 1;
    return from + phase * (to - from);
  };
}
