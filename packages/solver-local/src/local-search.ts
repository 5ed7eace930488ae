import {
  defineSolver,
  needsOneBenefit,
  needsTracker,
  type ScoredPlan,
  type Search,
  type SolverContext,
  type Stage,
  z,
} from '@eigenshield/core';
import { partitionCrossover } from './annealing/partition-crossover.js';
import { searchGreedily } from './greedy.js';
import { beats, type Instance, instanceOf, pointOf } from './instance.js';
import { Population } from './population.js';
import { FRONT, POPULATION, WORK } from './tuning.js';
import { localSearchWorker } from './worker.js';

/** What one worker is to do: its seeds, and for each of its searches the positions of the parents among them. */
interface Assignment {
  readonly seeds: readonly ScoredPlan[];
  readonly families: number[][];
}

/** A memetic algorithm: in each round, workers make children of the best plans and improve them. */
export const localSearch = defineSolver({
  name: 'local-search',
  summary:
    'Local search with a population, on any one objective: by its tracker, its gains or its values.',
  options: z.strictObject({
    effort: z
      .number()
      .positive()
      .optional()
      .describe('How much work to do: by default 1, or all that a limit allows.'),
  }),
  requires: [needsOneBenefit],
  refines: true,
  parts: [localSearchWorker],
  *search(context, { effort }): Search {
    const { problem, seeds, front, run, report } = context;
    const instance = instanceOf(problem);
    if (instance.movable.length === 0) return;
    const hasTracker = needsTracker.unmetBy(problem) === undefined;
    const isFront = problem.question.kind === 'front';
    // A tracker's searches start from the other end, with all the items.
    if (!hasTracker) yield* searchGreedily(context);
    const population = new Population(instance);
    for (const seed of isFront ? [] : [...seeds, ...front()]) {
      if (seed.plan.length > 0) population.admit(seed);
    }

    const searches = WORK.searches(problem.size);
    const schedule = scheduleOf(context, effort);
    for (let round = 0; round < schedule.rounds && !isSettled(instance, front()); round++) {
      if (schedule.rounds < Infinity) report({ fraction: round / schedule.rounds });
      const steps = schedule.stepsIn(round);
      const stages = Array.from({ length: searches }, (_, worker): Stage => {
        const { families, ...stage } = isFront
          ? partOfFront(context, round, worker)
          : family(context, population, round * searches + worker);
        const name = `round ${round + 1} search ${worker + 1}`;
        return { ...stage, solver: localSearchWorker({ steps, families }), name, isPart: true };
      });
      const results = yield* run(stages);
      for (const child of isFront ? [] : results.flatMap((result) => result.front)) {
        const [best] = population.members;
        population.admit(child);
        if (best && hasTracker) yield* cross(context, instance, population, [best, child]);
      }
    }
  },
});

/** Gives the better of two plans those parts of the other that improve it. */
function* cross(
  context: SolverContext,
  instance: Instance,
  population: Population,
  pair: readonly ScoredPlan[],
): Search {
  const [first, second] = pair.map((scored) => pointOf(instance, scored));
  const [base, donor] = beats(instance, second, first) ? [second, first] : [first, second];
  const plan = yield* partitionCrossover(context, instance, base, donor);
  if (plan && context.problem.isFeasible(plan)) population.admit((yield [plan])[0]);
}

/** An evaluation buys a step for each item, so that a limit on evaluations bounds the work. */
function scheduleOf(
  { problem: { size }, remaining }: SolverContext,
  effort: number | undefined,
): { rounds: number; stepsIn: (round: number) => number } {
  const { seconds, evaluations } = remaining();
  const isLimited = seconds < Infinity || evaluations < Infinity;
  const wanted = effort === undefined && isLimited ? Infinity : (effort ?? 1) * WORK.unit(size);
  const total = Math.min(wanted, Math.max(1, evaluations) * size);
  const [first, searches] = [WORK.firstSteps(size), WORK.searches(size)];
  if (total === Infinity) {
    return {
      rounds: Infinity,
      stepsIn: (round) => Math.round(Math.min(WORK.mostSteps(size), first * WORK.growth ** round)),
    };
  }
  const rounds = Math.max(1, Math.min(WORK.rounds, Math.floor(total / searches / first)));
  return { rounds, stepsIn: () => Math.ceil(total / searches / rounds) };
}

/** The first searches start from nothing, except for one that improves the best seed. */
function family(
  { problem, random }: SolverContext,
  population: Population,
  search: number,
): Assignment {
  const founders = search === 0 ? population.members.slice(0, 1) : [];
  const seeds =
    search < POPULATION.founders(problem.size) ? founders : population.drawParents(random);
  return { seeds, families: [[...seeds.keys()]] };
}

/** Each worker improves some plans of one part of the front, each crossed with a dearer one. */
function partOfFront(
  { problem, random, front }: SolverContext,
  round: number,
  worker: number,
): Assignment {
  const plans = front().filter(({ plan }) => plan.length > 0);
  const searches = WORK.searches(problem.size);
  const isFounder = round === 0 && POPULATION.founders(problem.size) > 0;
  if (isFounder || plans.length === 0) return { seeds: front(), families: [[]] };
  const costOf = ({ plan }: ScoredPlan): number => problem.costOf(plan);
  const anchors = Array.from({ length: FRONT.anchors }, (_, at) => {
    const place = (worker + (at + random.next()) / FRONT.anchors) / searches;
    return plans[Math.floor(place * plans.length)];
  });
  // A worker gets a copy of its seeds, so only those that its searches can reach.
  const [from, to] = [costOf(anchors[0]) / FRONT.reach, costOf(anchors.at(-1)!) * FRONT.reach];
  const costs = plans.map(costOf);
  const first = Math.max(
    0,
    costs.findLastIndex((cost) => cost <= from),
  );
  const seeds = plans.slice(first, costs.findLastIndex((cost) => cost <= to) + 1);
  const families = anchors.map((anchor) => {
    const most = costOf(anchor) * FRONT.reach ** random.next();
    const mate = costs.findLastIndex((cost) => cost <= most) - first;
    return [...new Set([seeds.indexOf(anchor), mate])];
  });
  return { seeds, families };
}

/** Whether the plan in hand cannot be beaten: it has the best value that there is, or meets a target for nothing. */
function isSettled(instance: Instance, [best]: readonly ScoredPlan[]): boolean {
  const { problem, goal, leastLoss } = instance;
  if (!best || problem.question.kind === 'front') return false;
  const { cost, loss } = pointOf(instance, best);
  return problem.k === undefined
    ? cost === 0 && loss <= Math.max(goal, leastLoss)
    : cost === problem.k && loss <= leastLoss;
}
