import {
  needsBenefit,
  needsGains,
  needsTracker,
  type Problem,
  type Search,
  type Solver,
  type SolverContext,
} from '@eigenshield/core';
import { needsNetwork } from '@eigenshield/graphs';
import { nsga2, smsEmoa } from '@eigenshield/solver-ga';
import { greedy, localSearch } from '@eigenshield/solver-local';
import {
  adaptiveDegree,
  betweenness,
  dissection,
  netShieldPlus,
} from '@eigenshield/solver-netshield';
import { qp } from '@eigenshield/solver-qp';
import { eliminate } from '../eliminate.js';
import { hybrid } from '../hybrid.js';
import {
  DISSECTION_SHARE,
  CASES_RESOLUTION,
  ELIMINATION_EVALUATIONS,
  ELIMINATION_SHARE,
  ORDER_RESOLUTION,
  ORDER_SHARE,
  SHORT_PLAN,
} from '../tuning.js';
import type { Route } from './route.js';

const resolution = ORDER_RESOLUTION;

export const shieldValueRoute: Route = {
  suits: ({ problem, canRun }) =>
    [needsNetwork, needsBenefit('shield-value')].every((need) => !need.unmetBy(problem)) &&
    canRun(qp()),
  search: ({ run, front }) => run([{ solver: qp(), seeds: front() }]),
};

/**
 * The gains are exact on the samples, so the greedy finds nearly all that there is to find. A longer search
 * runs only where a limit or an effort asks for one. Two orders go first in case there is no
 * time for gains, and as plans that no sample has shaped.
 */
export const casesRoute: Route = {
  suits: ({ problem }) =>
    [needsNetwork, needsBenefit('sir-size'), needsGains].every((need) => !need.unmetBy(problem)),
  *search(context, options) {
    const { run, front, remaining } = context;
    yield* runOrders(
      context,
      [adaptiveDegree, netShieldPlus].map((rank) => rank({ resolution: CASES_RESOLUTION })),
    );
    const { seconds, evaluations } = remaining();
    const goesOn = options.effort !== undefined || Math.min(seconds, evaluations) < Infinity;
    yield* run([{ solver: goesOn ? localSearch(options) : greedy(), seeds: front() }]);
  },
};

/** The objective can steer a local search. On a network, two quick orders give that plans to start from. */
export const offersRoute: Route = {
  suits: ({ problem }) => [needsGains, needsTracker].some((need) => !need.unmetBy(problem)),
  *search(context, options) {
    const { problem, run, front } = context;
    yield* runOrders(context, [adaptiveDegree({ resolution })]);
    // Its few cuts are the answer only where a short plan may be.
    const isLong =
      (problem.k ?? problem.budget) !== undefined &&
      front().some(({ plan }) => plan.length > SHORT_PLAN);
    if (!isLong) yield* runOrders(context, [dissection()], DISSECTION_SHARE);
    yield* run([{ solver: localSearch(options), seeds: front() }]);
  },
};

/** Nothing is known of the objective, so it is tried on plans from several views of the network. */
export const blackBoxRoute: Route = {
  suits: ({ problem }) => !needsNetwork.unmetBy(problem),
  *search(context) {
    const { problem, run, front } = context;
    const rankings = [adaptiveDegree, betweenness, netShieldPlus].map((rank) =>
      rank({ resolution }),
    );
    yield* runOrders(context, [...rankings, dissection()]);
    if (problem.question.kind === 'front' || problem.question.kind === 'target') {
      const limits = { evaluations: ELIMINATION_EVALUATIONS };
      yield* run([{ solver: eliminate(), seeds: front(), share: ELIMINATION_SHARE, limits }]);
    }
    yield* run([{ solver: hybrid({ ga: gaFor(problem) }), seeds: front() }]);
  },
};

/** It needs nothing of a problem. */
export const geneticRoute: Route = {
  suits: () => true,
  search: ({ problem, run, front }) => run([{ solver: gaFor(problem), seeds: front() }]),
};

function* runOrders(
  { run, canRun }: SolverContext,
  solvers: Solver[],
  share = ORDER_SHARE,
): Search {
  const able = solvers.filter((solver) => canRun(solver));
  if (able.length > 0) yield* run(able.map((solver) => ({ solver, share: share / able.length })));
}

function gaFor({ objectives }: Problem): Solver {
  return objectives.length === 2 ? smsEmoa() : nsga2();
}
