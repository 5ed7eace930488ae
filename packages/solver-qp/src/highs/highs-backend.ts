import { sum } from '@eigenshield/common';
import { roundCost, type Search } from '@eigenshield/core';
import type { ContextWithNotes, QpBackend } from '../backend.js';
import { type Corner, type Incumbents, raiseFloor } from '../search/incumbents.js';
import { fullLoss, type Model, nodesOf, settle } from '../search/model.js';
import { start } from '../search/start.js';
import { verified } from '../verification/verified.js';
import { atMost, formulate, type Limit } from './formulation.js';
import type { HighsTask } from './highs-worker.js';
import { HighsThread } from './thread.js';

/** HiGHS's tolerances are absolute, so the total weight is scaled up to this. */
const SCALED_TOTAL = 1e6;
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
      yield* new Sweep(model, incumbents, context, options).run();
      return incumbents.answer();
    },
  };
}

export const highs: QpBackend = verified(unverifiedHighs(), 'HiGHS');

class Sweep {
  private nodes = 0;

  constructor(
    private readonly model: Model,
    private readonly incumbents: Incumbents,
    private readonly context: ContextWithNotes,
    private readonly options: HighsTask['options'],
  ) {}

  *run(): Search {
    const { model, incumbents, context } = this;
    // Budgets only fall, so a cut against a plan that was too dear holds from then on.
    const cuts: Limit[] = [];
    for (;;) {
      const corner = incumbents.corners().at(-1);
      if (!corner || this.nodes >= context.maxNodes) return;
      if (model.size === 0) return raiseFloor(corner, Infinity);
      const best = yield* this.optimum(corner, cuts);
      if (best === 'stopped') return;
      if (best === 'failed') {
        // This claims that the incumbent is optimal, so that the verification searches its cell.
        raiseFloor(corner, Infinity);
      } else if (this.fits(best, corner)) {
        const loss = this.lossOf(best);
        raiseFloor(corner, loss - incumbents.question.margin / 4);
        incumbents.offerNodes(model, best, loss);
        yield* context.improved(incumbents.answer());
      } else {
        // HiGHS lets a plan overspend by its tolerance. Rule out that plan and any as dear.
        const dearest = Math.max(...best.map((node) => model.costs[node]));
        const others = nodesOf(model).filter((node) => model.costs[node] >= dearest);
        cuts.push(atMost(best.length - 1, [...new Set([...best, ...others])]));
      }
    }
  }

  private *optimum(
    corner: Corner,
    cuts: readonly Limit[],
  ): Search<number[] | 'stopped' | 'failed'> {
    const { model, incumbents, context } = this;
    const { total, margin, budget } = incumbents.question;
    const scale = SCALED_TOTAL / total;
    const thread = HighsThread.until(context.signal);
    thread.submit({
      model: formulate(model, scale, [...this.limits(corner), ...cuts]),
      options: {
        output_flag: false,
        // Presolve cuts off feasible plans when costs span several orders of magnitude.
        presolve: 'off',
        mip_rel_gap: 0,
        mip_abs_gap: (scale * margin) / 4,
        mip_feasibility_tolerance: 1e-9,
        mip_max_nodes: Math.min(MOST_NODES, context.maxNodes - this.nodes),
        ...this.options,
      },
    });
    const before = this.nodes;
    for (;;) {
      const { state, reason, columns, dualBound, nodes } = yield* thread.hear();
      context.searched((this.nodes = before + Math.max(1, nodes)));
      const plan = columns && nodesOf(model).filter((node) => columns[node] > 0.5);
      if (state === 'optimal') return plan!;
      if (state === 'failed') {
        // The empty plan is always feasible, so even "infeasible" is a failure.
        context.note?.(`HiGHS failed on a problem that has a solution (${reason}).`);
        return 'failed';
      }
      if (Number.isFinite(dualBound)) raiseFloor(corner, dualBound / scale);
      if (state === 'stopped') return state;
      // On a front an early plan would split the cell that is being solved.
      if (budget === undefined || !plan || !this.fits(plan, corner)) continue;
      incumbents.offerNodes(model, plan, this.lossOf(plan));
      yield* context.improved(incumbents.answer());
    }
  }

  private limits({ budget }: Corner): Limit[] {
    const { count, step } = this.incumbents.question;
    const nodes = nodesOf(this.model);
    const unit = step || budget / 1000 || 1;
    const inUnits = (cost: number): number => (step > 0 ? Math.round(cost / unit) : cost / unit);
    const most = inUnits(budget);
    // All that matters of a cost beyond the budget is that it is beyond it.
    const coefficients = Array.from(this.model.costs, (cost) => Math.min(inUnits(cost), most + 1));
    return [{ nodes, coefficients, most }, atMost(Math.min(count, nodes.length), nodes)];
  }

  private fits(plan: readonly number[], { below }: Corner): boolean {
    const { costs, chosen, positions } = this.model;
    const cost = sum(plan.map((node) => costs[node]));
    const nodes = (): number[] => [...chosen, ...plan.map((node) => positions[node])];
    return roundCost(cost) < below && this.incumbents.affordsPlan(cost, nodes);
  }

  private lossOf(plan: readonly number[]): number {
    return fullLoss(settle(this.model, [], plan));
  }
}
