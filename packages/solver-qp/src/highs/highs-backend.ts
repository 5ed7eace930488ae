import { roundCost, type Search, waitFor } from '@eigenshield/core';
import type { QpContext, QpBackend } from '../backend.js';
import type { Incumbents, Zone } from '../model/incumbents.js';
import { costOf, fullLoss, type Model, nodesOf, planOf, restrict } from '../model/model.js';
import { start } from '../search/start.js';
import { HIGHS_SCALE } from '../tuning.js';
import { verified } from '../verification/verified.js';
import { atMost, formulate, type Row } from './formulation.js';
import { type HighsTask, highsThreadUntil } from './thread.js';

/** HiGHS counts its nodes in 32 bits. */
const MOST_NODES = 2 ** 31 - 1;

/**
 * The ε-constraint method: one solve for each plan, each just below the last plan's cost. Its
 * bounds are HiGHS's word alone. `options` are HiGHS's, and override those set here.
 */
export function unverifiedHighs(options: HighsTask['options'] = {}): QpBackend {
  return {
    *solve(problem, context) {
      const { model, incumbents } = yield* start(problem);
      yield* context.improved(incumbents.answer());
      yield* new EpsilonConstraint(model, incumbents, context, options).run();
      return incumbents.answer();
    },
  };
}

export const highs: QpBackend = verified(unverifiedHighs(), 'HiGHS');

class EpsilonConstraint {
  private nodes = 0;

  constructor(
    private readonly model: Model,
    private readonly incumbents: Incumbents,
    private readonly context: QpContext,
    private readonly options: HighsTask['options'],
  ) {}

  *run(): Search {
    const { model, incumbents, context } = this;
    // Budgets only fall, so a cut against a plan that was too costly holds from then on.
    const cuts: Row[] = [];
    for (;;) {
      const zone = incumbents.openZones().at(-1);
      if (!zone || this.nodes >= context.maxNodes) return;
      if (model.size === 0) return incumbents.raiseDualBound(zone, Infinity);
      const best = yield* this.optimum(zone, cuts);
      if (best === 'stopped') return;
      if (best === 'failed') {
        // This claims that the incumbent is optimal, so that the verification searches its zone.
        incumbents.raiseDualBound(zone, Infinity);
      } else if (this.fits(best, zone)) {
        const loss = this.lossOf(best);
        incumbents.raiseDualBound(zone, loss - incumbents.goal.allowedGap / 4);
        incumbents.offerNodes(model, best, loss);
        yield* context.improved(incumbents.answer());
      } else {
        // HiGHS lets a plan overspend by its tolerance. An extended cover inequality cuts it off.
        const highestCost = Math.max(...best.map((node) => model.costs[node]));
        const others = nodesOf(model).filter((node) => model.costs[node] >= highestCost);
        cuts.push(atMost(best.length - 1, [...new Set([...best, ...others])]));
      }
    }
  }

  private *optimum(zone: Zone, cuts: readonly Row[]): Search<number[] | 'stopped' | 'failed'> {
    const { model, incumbents, context } = this;
    const { totalWeight, allowedGap, isFront } = incumbents.goal;
    const scale = HIGHS_SCALE.weight / totalWeight;
    const thread = highsThreadUntil(context.signal);
    thread.submit({
      model: formulate(model, scale, [...this.constraintRows(zone), ...cuts]),
      options: {
        output_flag: false,
        // Presolve cuts off feasible plans when costs span several orders of magnitude.
        presolve: 'off',
        mip_rel_gap: 0,
        mip_abs_gap: (scale * allowedGap) / 4,
        mip_feasibility_tolerance: 1e-9,
        mip_max_nodes: Math.min(MOST_NODES, context.maxNodes - this.nodes),
        ...this.options,
      },
    });
    const before = this.nodes;
    for (;;) {
      const { state, reason, columns, dualBound, nodes } = yield* waitFor(thread.nextReport());
      context.searched((this.nodes = before + Math.max(1, nodes)));
      const plan = columns && nodesOf(model).filter((node) => columns[node] > 0.5);
      if (state === 'optimal') return plan!;
      if (state === 'failed') {
        // The empty plan is always feasible, so even "infeasible" is a failure.
        context.note?.(`HiGHS failed on a problem that has a solution (${reason}).`);
        return 'failed';
      }
      if (Number.isFinite(dualBound)) incumbents.raiseDualBound(zone, dualBound / scale);
      if (state === 'stopped') return state;
      // On a front an early plan would split the zone that is being solved.
      if (isFront || !plan || !this.fits(plan, zone)) continue;
      incumbents.offerNodes(model, plan, this.lossOf(plan));
      yield* context.improved(incumbents.answer());
    }
  }

  private constraintRows({ budget }: Zone): Row[] {
    const { count, costUnit } = this.incumbents.constraints;
    const nodes = nodesOf(this.model);
    const unit = costUnit || budget / HIGHS_SCALE.budget || 1;
    const inUnits = (cost: number): number =>
      costUnit > 0 ? Math.round(cost / unit) : cost / unit;
    const most = inUnits(budget);
    // All that matters of a cost beyond the budget is that it is beyond it.
    const coefficients = Array.from(this.model.costs, (cost) => Math.min(inUnits(cost), most + 1));
    return [{ columns: nodes, coefficients, most }, atMost(Math.min(count, nodes.length), nodes)];
  }

  private fits(plan: readonly number[], { below }: Zone): boolean {
    const { model, incumbents } = this;
    const cost = costOf(model, plan);
    if (roundCost(cost) >= below) return false;
    return incumbents.constraints.affordsPlan(cost, () => planOf(model, plan));
  }

  private lossOf(plan: readonly number[]): number {
    return fullLoss(restrict(this.model, [], plan));
  }
}
