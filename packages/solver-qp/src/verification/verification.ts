import { sum } from '@eigenshield/common';
import { PluginError, type Search, type Work } from '@eigenshield/core';
import {
  type QpContext,
  type QpAnswer,
  type QpBackend,
  type QpBound,
  type QpPlan,
  type QpProblem,
  UNOBSERVED,
} from '../backend.js';
import { freeNodeFinder, planOf } from '../model/model.js';
import { BranchAndBound } from '../search/branch-and-bound.js';
import { start, type Start } from '../search/start.js';
import { claimsMoreThan, countOptimal, refutes, valueOf, weakenedTo } from './answers.js';

/**
 * Runs an outside back end on one problem, and takes none of its values or bounds on trust. A bound
 * is passed on only as far as our own branch-and-bound, started from the back end's plans, proves it.
 */
export class Verification {
  /** What holds without the back end's word. At first: no plan covers more than all the edges. */
  private proven: readonly QpBound[];
  private relaxed: Start | undefined;
  private backendNodes = 0;

  constructor(
    private readonly problem: QpProblem,
    private readonly context: QpContext,
    private readonly name: string,
  ) {
    this.proven = [{ value: sum(problem.weights) / 2, below: Infinity }];
  }

  *run(backend: QpBackend): Search<QpAnswer> {
    const { problem, context } = this;
    // A copy, so that the back end cannot change the problem that its answer is checked against.
    const answer = yield* backend.solve(structuredClone(problem), {
      ...context,
      improved: (interim) => this.passOn(interim),
      searched: (nodes) => context.searched((this.backendNodes = nodes)),
    });
    this.checkShape(answer);
    if (!claimsMoreThan(this.proven, answer)) {
      const plans = answer.plans.map(({ nodes }) => ({ nodes, value: valueOf(problem, nodes) }));
      return { plans, bounds: answer.bounds };
    }

    let outcome: QpAnswer | undefined;
    try {
      outcome = yield* this.verify(answer);
      return outcome;
    } finally {
      if (!outcome)
        context.note?.(`${this.name} finished, but the run ended before its bounds were verified.`);
    }
  }

  /** Plans come first, since the run may stop at any time. The relaxation's bounds follow, once. */
  private *passOn(answer: QpAnswer): Search {
    this.checkShape(answer);
    yield* this.context.improved(weakenedTo(this.proven, answer));
    if (this.relaxed) return;
    yield* this.presolveAndBound();
    yield* this.context.improved(weakenedTo(this.proven, answer));
  }

  /** With no search nodes, the search does its greedy plans, local search and relaxation. */
  private *presolveAndBound(): Search<Start> {
    if (this.relaxed) return this.relaxed;
    const { problem, context } = this;
    const presolved = yield* start(problem);
    yield* new BranchAndBound(presolved, { ...context, ...UNOBSERVED, maxNodes: 0 }).run();
    this.proven = presolved.incumbents.answer().bounds;
    return (this.relaxed = presolved);
  }

  private *verify(answer: QpAnswer): Search<QpAnswer> {
    const { problem, context, name, backendNodes } = this;
    const { tolerance } = problem;
    yield* this.passOn(answer);
    const presolved = yield* this.presolveAndBound();
    const claimed = { bounds: answer.bounds, plans: yield* this.adopt(answer.plans, presolved) };

    yield* new BranchAndBound(presolved, {
      ...context,
      maxNodes: Math.max(0, context.maxNodes - backendNodes),
      searched: (nodes) => context.searched(backendNodes + nodes),
    }).run();
    const own = presolved.incumbents.answer();

    if (refutes(own, claimed, tolerance)) {
      context.note?.(
        `${name} gave a bound that a feasible plan beats. ` +
          "The answer is that of Eigenshield's branch-and-bound instead.",
      );
      return own;
    }
    const confirmed = weakenedTo(own.bounds, claimed);
    if (countOptimal(confirmed, tolerance) === countOptimal(claimed, tolerance)) return confirmed;
    if (countOptimal(own, tolerance) < own.plans.length) {
      context.note?.(
        `${name} called plans optimal that Eigenshield's branch-and-bound could not verify within its limits.`,
      );
    }
    // Our plans include the back end's, and may be better by less than the tolerance.
    return own;
  }

  /** Makes the plans incumbents of our search, and returns them with their values recomputed. */
  private *adopt(plans: readonly QpPlan[], { model, incumbents }: Start): Work<QpPlan[]> {
    const { problem } = this;
    const freeNodesIn = freeNodeFinder(model);
    const recomputed: QpPlan[] = [];
    for (const { nodes } of plans) {
      recomputed.push({ nodes, value: valueOf(problem, nodes) });
      // The model has no excluded nodes, and `offerNodes` recomputes the cost and tests the budget.
      const members = freeNodesIn([...new Set(nodes)]);
      const positions = planOf(model, members);
      if (positions.length <= incumbents.constraints.count) {
        const loss = incumbents.goal.totalWeight - valueOf(problem, positions);
        incumbents.offerNodes(model, members, loss);
      }
      yield;
    }
    return recomputed;
  }

  private checkShape({ plans, bounds }: QpAnswer): void {
    if (bounds.length >= plans.length) return;
    throw new PluginError(
      `${this.name} must give one bound for each plan, but gave ${bounds.length} for ${plans.length}.`,
    );
  }
}
