import type { Search, Work } from '@eigenshield/core';
import type { QpBackend, QpContext } from '../backend.js';
import { type BoundTables, boundTables } from '../bounds/mini-buckets.js';
import {
  gridAlong,
  gridAround,
  lagrangianConstant,
  type Multiplier,
  withMean,
} from '../bounds/multipliers.js';
import { Relaxation } from '../bounds/relaxation.js';
import { branchingRules } from '../layers/branching-rules.js';
import { LayeredSearch } from '../layers/layered-search.js';
import { branchingOrder } from '../layers/ordering.js';
import { type Model, restrict } from '../model/model.js';
import { type Pass, SEARCH_SETTINGS, type SearchSettings, SWEEPS } from '../tuning.js';
import { LocalSearch } from './local-search.js';
import { type Start, start } from './start.js';
import { type Core, VariableFixing } from './variable-fixing.js';

/** Eigenshield's own back end. docs/qp.md defines its terms and derives its bounds. */
export function branchAndBound(settings: SearchSettings = SEARCH_SETTINGS): QpBackend {
  return {
    *solve(problem, context) {
      const presolved = yield* start(problem);
      yield* new BranchAndBound(presolved, context, settings).run();
      return presolved.incumbents.answer();
    },
  };
}

/** Improves the incumbents and their bounds, until all are proven or the states run out. */
export class BranchAndBound {
  /** For k or a budget: the multipliers that have given the best bounds. */
  private centres: readonly Multiplier[];
  private states = 0;

  constructor(
    private readonly presolved: Start,
    private readonly context: QpContext,
    private readonly settings: SearchSettings = SEARCH_SETTINGS,
  ) {
    this.centres = withMean(presolved.multipliers);
  }

  *run(): Search {
    const { settings } = this;
    const { model, incumbents, multipliers } = this.presolved;
    const { isFront } = incumbents.goal;
    yield* this.publish();
    if (incumbents.isProven()) return;
    if (isFront) yield* this.relaxFront();
    if (isFront && model.size + model.neighbours.length / 2 > settings.largestFront) return;

    const localSearch = new LocalSearch(model, incumbents);
    const fixing = new VariableFixing(model, multipliers, incumbents, settings.smallModel);
    for (const pass of settings.passes) {
      // Primal heuristic: better incumbents lower the cutoffs.
      yield* localSearch.run(settings.localSearchReads);
      if (incumbents.isProven()) return;

      // Variable fixing: lower cutoffs fix more nodes.
      const core = isFront ? { model, outsideBound: Infinity } : yield* fixing.core(pass.coreSize);
      if (incumbents.isProven() || !this.countStates(0)) return;
      yield* this.publish();

      // Search. A beam that is cut short proves nothing, so it is narrowed to the states left.
      const affordable = (this.context.maxNodes - this.states) / 2 / core.model.size;
      const wanted = Math.min(pass.beamWidth, settings.beamStates / core.model.size);
      const isBeam = pass.beamWidth < Infinity;
      const beamWidth = isBeam ? Math.floor(Math.min(wanted, affordable)) : Infinity;
      yield* this.search(core, { ...pass, beamWidth });
      if (incumbents.isProven() || (isBeam && affordable < wanted)) return;
    }
  }

  /** First bounds for a front, and the only ones if it is too large to search. */
  private *relaxFront(): Work<void> {
    const { model, incumbents } = this.presolved;
    const zones = incumbents.openZones();
    const relaxation = new Relaxation(model);
    for (const multiplier of gridAlong(incumbents.points, zones).toReversed()) {
      const bound = yield* relaxation.ascend(multiplier, SWEEPS.front);
      for (const zone of zones) {
        const constant = lagrangianConstant(model, multiplier, zone.budget, incumbents.constraints);
        incumbents.raiseDualBound(zone, bound - constant);
      }
      yield;
    }
  }

  private *search(core: Core, { beamWidth, iBound }: Pass): Search {
    const { incumbents, dominanceError } = this.presolved;
    const model = restrict(core.model, yield* branchingOrder(core.model));
    const rules = yield* branchingRules(model, dominanceError);
    const tables = yield* this.tablesFor(model, iBound);
    const search = new LayeredSearch(model, rules, tables, incumbents, this.countStates);
    if (beamWidth < Infinity) yield* search.beam(beamWidth, core.outsideBound);
    else yield* search.exhaust(this.settings.stackBytes, core.outsideBound, () => this.publish());
  }

  private *tablesFor(model: Model, iBound: number): Work<BoundTables> {
    const { incumbents } = this.presolved;
    const { points, goal, constraints } = incumbents;
    const zones = incumbents.openZones();
    if (goal.isFront) return yield* boundTables(model, gridAlong(points, zones), iBound);

    const [{ budget, cutoff }] = zones;
    const grids = this.centres.map((centre) => gridAround([centre]));
    const tables = yield* boundTables(model, grids.flat(), iBound);
    const rootBound = (multiplier: Multiplier): number =>
      tables.root[tables.multipliers.indexOf(multiplier)] -
      lagrangianConstant(model, multiplier, budget, constraints);
    const best = grids.map((grid) => grid.toSorted((a, b) => rootBound(b) - rootBound(a))[0]);
    // A bound near the trivial one is best at μ = 0, which prunes nothing: keep the centres then.
    if (Math.max(...best.map(rootBound)) > (model.fixedLoss + cutoff) / 2) this.centres = best;
    return tables;
  }

  private readonly countStates = (more: number): boolean => {
    const { maxNodes, searched } = this.context;
    if (this.states < maxNodes) searched((this.states += more));
    return this.states < maxNodes;
  };

  private publish(): Search {
    return this.context.improved(this.presolved.incumbents.answer());
  }
}
