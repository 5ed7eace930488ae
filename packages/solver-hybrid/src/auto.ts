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
import { interventionOf, isWholeNodes, needsNetwork } from '@eigenshield/graphs';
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
  BOUNDS,
  BRIEF_EFFORT,
  ELIMINATION_EVALUATIONS,
  ELIMINATION_SHARE,
  ENUMERATION_WORK,
  ORDER_RESOLUTION,
  ORDER_SHARE,
  PROVABLE,
  SEARCHED_NODES,
  SHARES,
  SHORT_PLAN,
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
    if (needsNetwork.unmetBy(problem)) yield* run([{ solver: gaFor(problem), seeds: front() }]);
    else if (canRun(refine())) yield* solveEigenDrop(context, effort);
    else if (benefitOf(problem) === 'shield-value' && canRun(qp())) {
      yield* run([{ solver: qp(), seeds: front() }]);
    } else yield* solveBlackBox(context);
  },
});

function* solveEigenDrop(context: SolverContext, effort: number | undefined): Search {
  const { problem, run, front, remaining } = context;
  const intervention = interventionOf(problem);
  const { graph } = intervention;
  const fillsTime = effort === undefined && remaining().seconds < Infinity;
  const work = effort ?? 1;
  const isSmall = graph.nodeCount <= SEARCHED_NODES;
  function* stage(solver: Solver, share: number): Search<boolean> {
    const [{ stopped }] = yield* run([{ solver, share, seeds: front() }]);
    return stopped === 'finished';
  }
  const hasPlansUpTo = (items: number): boolean =>
    front().every(({ plan }) => plan.length <= items);

  // 1. Plans. NetShield+ takes an eigen-solve for each item, so it goes first only where it is hard to beat.
  const startsGreedily =
    !isWholeNodes(intervention) || problem.constraints.length > 0 || problem.k !== undefined;
  if (startsGreedily) yield* stage(netShieldPlus(), SHARES.greedyFirst);
  const startsBriefly = fillsTime && !isSmall && problem.question.kind !== 'front';
  yield* stage(refine({ effort: startsBriefly ? BRIEF_EFFORT : work }), SHARES.refine);
  if (!startsGreedily && hasPlansUpTo(SHORT_PLAN))
    yield* stage(netShieldPlus(), SHARES.greedyLater);

  // 2. A proof where one is within reach, and otherwise bounds.
  const provable = isWholeNodes(intervention) ? PROVABLE.wholeNodes : PROVABLE.otherItems;
  const canTryAll = 2 ** problem.candidates.length * graph.edgeCount <= ENUMERATION_WORK;
  const isProvable =
    canTryAll || (isSmall && (problem.size <= provable.items || hasPlansUpTo(provable.plan)));
  const isSearched = isSmall && problem.question.kind === 'front';
  const share = isProvable ? 1 : isSearched ? provable.otherwise : 0;
  const isUnlimited = canTryAll || (isProvable && fillsTime);
  const proof = exact({
    refine: false,
    nodes: isUnlimited
      ? undefined
      : Math.ceil(share * work * provable.searchNodes(graph.edgeCount)),
    effort: fillsTime ? BOUNDS.effortWithTime : work * BOUNDS.effort(graph.edgeCount, problem),
  });
  const timeShare = !fillsTime
    ? 1
    : isProvable
      ? SHARES.proof
      : SHARES.bounds(isSmall, remaining().seconds);
  const isFinished = yield* stage(proof, timeShare);

  // 3. With no limit on its nodes, `exact` finishes only when all is proven. Otherwise plans get the rest.
  if (fillsTime && !(isFinished && isUnlimited)) yield* stage(refine(), 1);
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
