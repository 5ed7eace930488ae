import {
  defineSolver,
  type Problem,
  quantityOf,
  type Search,
  soleBenefit,
  type Solver,
  type SolverContext,
  z,
} from '@eigenshield/core';
import { hasNetwork, interventionOf, isWholeNodes } from '@eigenshield/graphs';
import { nsga2, smsEmoa } from '@eigenshield/solver-ga';
import {
  adaptiveDegree,
  betweenness,
  dissection,
  netShieldPlus,
} from '@eigenshield/solver-netshield';
import { qp } from '@eigenshield/solver-qp';
import { exact, refine } from '@eigenshield/solver-spectral';
import { eliminate } from './eliminate.js';
import { hybrid } from './hybrid.js';
import {
  BOUNDED_NODES,
  ELIMINATION_EVALUATIONS,
  ELIMINATION_SHARE,
  ENUMERATION_WORK,
  ORDER_RESOLUTION,
  ORDER_SHARE,
  PROVABLE,
} from './tuning.js';

export const auto = defineSolver({
  name: 'auto',
  summary: 'Picks a pipeline of the other solvers to suit the graph and the question.',
  options: z.strictObject({
    effort: z
      .number()
      .positive()
      .optional()
      .describe(
        'How much work to do on eigen-drop: by default 1, or all that a time limit allows.',
      ),
  }),
  *search(context, { effort }) {
    const { problem, run, front, canRun } = context;
    if (!hasNetwork(problem)) yield* run([{ solver: gaFor(problem), seeds: front() }]);
    else if (canRun(refine())) yield* solveEigenDrop(context, effort);
    else if (benefitOf(problem) === 'shield-value' && canRun(qp())) {
      yield* run([{ solver: qp(), seeds: front() }]);
    } else yield* solveBlackBox(context);
  },
});

function* solveEigenDrop(context: SolverContext, effort: number | undefined): Search {
  const { problem, run, front, remaining } = context;
  const fillsTime = effort === undefined && remaining().seconds < Infinity;
  function* stage(solver: Solver, share: number): Search<boolean> {
    const [{ stopped }] = yield* run([{ solver, share, seeds: front() }]);
    return stopped === 'finished';
  }

  yield* stage(netShieldPlus(), 0.5);
  const { graph } = interventionOf(problem);
  const provable = isWholeNodes(interventionOf(problem))
    ? PROVABLE.wholeNodes
    : PROVABLE.otherItems;
  const canTryAll = 2 ** problem.candidates.length * graph.edgeCount <= ENUMERATION_WORK;
  if (graph.nodeCount > BOUNDED_NODES && !canTryAll) {
    // A target needs a bound at only one level of λ, which takes little beside the search.
    const isTarget = problem.question.kind === 'target';
    yield* stage(refine({ effort }), isTarget ? 0.9 : 1);
    if (isTarget) yield* stage(exact({ refine: false, nodes: 0 }), 1);
    return;
  }
  yield* stage(refine({ effort: effort ?? 1 }), 0.8);

  const isProvable =
    canTryAll ||
    problem.size <= provable.items ||
    front().every(({ plan }) => plan.length <= provable.plan);
  const share = isProvable ? 1 : problem.question.kind === 'front' ? provable.otherwise : 0;
  const nodes = Math.ceil(share * (effort ?? 1) * provable.searchNodes(graph.edgeCount));
  if (!fillsTime) {
    yield* stage(exact({ refine: false, nodes: canTryAll ? undefined : nodes }), 1);
  } else if (!isProvable) {
    yield* stage(exact({ refine: false, nodes }), 0.1);
    yield* stage(refine(), 1);
  } else {
    // With no limit on its nodes, `exact` finishes only when all is proven.
    const isProven = yield* stage(exact({ refine: false }), 0.8);
    if (!isProven) yield* stage(refine(), 1);
  }
}

/** Nothing is known of the objective, so it is tried on plans from several views of the graph. */
function* solveBlackBox({ problem, run, front, canRun }: SolverContext): Search {
  const resolution = ORDER_RESOLUTION;
  const rankings = [adaptiveDegree, betweenness, netShieldPlus].map((rank) => rank({ resolution }));
  const orders = [...rankings, dissection()].filter((solver) => canRun(solver));
  yield* run(orders.map((solver) => ({ solver, share: ORDER_SHARE / orders.length })));
  if (problem.question.kind === 'front' || problem.question.kind === 'target') {
    const limits = { evaluations: ELIMINATION_EVALUATIONS };
    yield* run([{ solver: eliminate(), seeds: front(), share: ELIMINATION_SHARE, limits }]);
  }
  yield* run([{ solver: hybrid({ ga: gaFor(problem) }), seeds: front() }]);
}

function gaFor({ objectives }: Problem): Solver {
  return objectives.length === 2 ? smsEmoa() : nsga2();
}

/** The quantity that is set against cost, if there is just one. */
function benefitOf({ objectives }: Problem): string | undefined {
  const benefit = soleBenefit(objectives);
  return benefit === undefined ? undefined : quantityOf(objectives[benefit]);
}
