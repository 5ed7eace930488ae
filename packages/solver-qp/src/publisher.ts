import type { ScoredPlan, Search, SolverContext } from '@eigenshield/core';
import { paddedToK } from '@eigenshield/graphs';
import type { QpAnswer, QpPlan } from './backend.js';
import { ROUNDING } from './search/incumbents.js';

/** A long front is scored coarse to fine, so that a run cut short still spans the costs. */
const FIRST_SAMPLE = 16;
const SAMPLE_GROWTH = 4;
/** An unproven front is thinned until its plans × the graph's nodes are at most this. */
const MOST_ENTRIES = 5e6;

/** Turns a back end's answers into a run's plans, bounds and progress. */
export class Publisher {
  private readonly scored = new WeakMap<QpPlan, ScoredPlan>();
  private readonly longest: number;
  private sample = FIRST_SAMPLE;
  private nodes = 0;
  private standing: Standing | undefined;

  constructor(
    private readonly context: SolverContext,
    private readonly tolerance: number,
  ) {
    this.longest = Math.max(FIRST_SAMPLE, Math.floor(MOST_ENTRIES / context.problem.size));
  }

  count(nodes: number): void {
    this.nodes = nodes;
    if (!this.standing) return;
    const { incumbent, bound, provenShare } = this.standing;
    const metrics = { incumbent, bound, gap: bound - incumbent, nodes };
    this.context.report({ fraction: provenShare, metrics });
  }

  *interim(answer: QpAnswer): Search {
    this.prove(answer);
    // Most evaluations are kept for the final plans.
    const affordable = Math.max(1, this.context.remaining().evaluations / 8);
    yield* this.score(answer.plans, Math.min(this.sample, this.longest, affordable));
    this.sample *= SAMPLE_GROWTH;
  }

  *final(answer: QpAnswer): Search {
    const { context } = this;
    const { plans } = answer;
    const isProven = this.prove(answer).provenShare === 1;
    const { evaluations, seconds } = context.remaining();
    if (!isProven) context.note('qp could not prove that its plans have the best Shield-value.');
    const most = Math.min(plans.length, isProven ? Infinity : this.longest, evaluations);
    if (seconds < Infinity && evaluations === Infinity) {
      for (let size = FIRST_SAMPLE; size < most / 2; size *= SAMPLE_GROWTH) {
        yield* this.score(plans, size);
      }
    }
    const final = yield* this.score(plans, most);
    if (final.length === plans.length) this.prove(this.alignedWith(final, answer));
    // Earlier plans may have a better eigen-drop by luck, but they are not the QP's answer.
    context.resultFrom(() => [...context.seeds, ...final]);
  }

  /**
   * Each bound reaches to the next plan's cost as the back end added it up. In the run's order the
   * sum can round up instead of down, and the bound is then extended over that last digit.
   */
  private alignedWith(scored: readonly ScoredPlan[], { plans, bounds }: QpAnswer): QpAnswer {
    const aligned = bounds.map(({ value, below }, index) => {
      const next = scored.at(index + 1);
      const cost = next ? this.context.problem.costOf(next.plan) : below;
      return { value, below: cost > below && cost <= below * (1 + 2 * ROUNDING) ? cost : below };
    });
    return { plans, bounds: aligned };
  }

  private prove(answer: QpAnswer): Standing {
    const { context, tolerance } = this;
    context.prove(
      answer.bounds.map((bound) => ({ ...bound, objective: 'shield-value', tolerance })),
    );
    this.standing = standingOf(answer, tolerance);
    this.count(this.nodes);
    return this.standing;
  }

  private *score(plans: readonly QpPlan[], most: number): Search<ScoredPlan[]> {
    const results: ScoredPlan[] = [];
    for (const plan of spread(plans, Math.floor(most))) {
      const result =
        this.scored.get(plan) ?? (yield [paddedToK(this.context.problem, plan.nodes)])[0];
      this.scored.set(plan, result);
      results.push(result);
    }
    return results;
  }
}

/** At most `size` plans, the last among them, evenly spaced by place and value together. */
function spread(plans: readonly QpPlan[], size: number): readonly QpPlan[] {
  if (plans.length <= size) return plans;
  const top = plans[plans.length - 1].value || 1;
  let reached = 0;
  return plans.filter(({ value }, index) => {
    const mark = Math.floor((size * ((index + 1) / plans.length + value / top)) / 2);
    const isNew = mark > reached;
    reached = mark;
    return isNew;
  });
}

/** The plan that is furthest from its bound, and the share of plans that have reached theirs. */
interface Standing {
  readonly incumbent: number;
  readonly bound: number;
  readonly provenShare: number;
}

function standingOf({ plans, bounds }: QpAnswer, tolerance: number): Standing {
  let widest = { incumbent: plans.at(-1)?.value ?? 0, bound: plans.at(-1)?.value ?? 0 };
  let proven = 0;
  for (const [index, { value }] of plans.entries()) {
    const bound = bounds[index].value;
    if (bound - value <= tolerance) proven++;
    else if (bound - value > widest.bound - widest.incumbent) widest = { incumbent: value, bound };
  }
  return { ...widest, provenShare: proven / plans.length };
}
