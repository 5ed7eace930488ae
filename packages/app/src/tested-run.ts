import {
  deriveSeed,
  type FrontEntry,
  type Optimiser,
  perform,
  quantityOf,
  type Run,
  type RunEvent,
  type Solver,
} from '@eigenshield/core';
import type { Choice } from '@eigenshield/graphs';
import {
  asksForFront,
  type GraphResult,
  QUESTIONS,
  type SolveOptions,
  type TestOutcome,
} from '@eigenshield/results';
import { initialSensitivity, type SpectralRadius } from '@eigenshield/spectral';
import { concat, concatMap, defer, of, ReplaySubject } from 'rxjs';
import { summarise } from './graph-summary.js';
import { meanFront } from './mean-baseline.js';
import { mismatchNotes, type TestNetwork } from './test-network.js';

const DEFAULT_BASELINES = ['degree', 'random'];

/** Where scoring is slow, a baseline's front has this many budgets. */
const FEW_BUDGETS = 50;

/** Each draw of a random front has at most this many. */
const BUDGETS_OF_A_DRAW = 100;

/** How many draws the baseline `random` is the mean of. A front takes many evaluations for each. */
const DRAWS = { quick: { plan: 100, front: 30 }, slow: { plan: 20, front: 5 } };

/** With more edges than this, even an eigen-drop is too slow for many draws. */
const MOST_EDGES_FOR_MANY_DRAWS = 20_000;

type Baseline = TestOutcome['baselines'][number];

export interface Tester {
  readonly network: TestNetwork;
  readonly optimiser: Optimiser;
  /** The options of the run whose plans are tested. */
  readonly options: SolveOptions;
  readonly radius: SpectralRadius;
  /** Runs a solver on the graph that the plans were made from. */
  solve(solver: Solver, options: SolveOptions): Promise<GraphResult>;
}

/** A run that ends by scoring its plans, and those of the baselines, on the test network. */
export function testedRun(run: Run<GraphResult>, tester: Tester): Run<GraphResult> {
  const progress$ = new ReplaySubject<RunEvent<GraphResult>>(1);
  const result = run.result
    .then((found) => {
      const started = performance.now();
      const report = (fraction: number): void => {
        const seconds = found.seconds + (performance.now() - started) / 1000;
        progress$.next({
          type: 'progress',
          stage: 'test',
          fraction,
          evaluations: found.evaluations,
          seconds,
        });
      };
      return withTest(found, tester, report).catch((error: Error) => {
        if (tester.options.signal?.aborted) return untested(found);
        throw Object.assign(error, { result: found });
      });
    })
    .finally(() => progress$.complete());
  const outcome = result.catch((error: { result: GraphResult }) => error.result);
  const events$ = run.events$.pipe(
    concatMap((event) => {
      if (event.type !== 'finished') return of(event);
      return concat(
        progress$,
        defer(async () => ({ ...event, result: await outcome })),
      );
    }),
  );
  return { events$, result };
}

/** A plan's values on the test network, at the cost that was paid for it. */
export async function testPlans<P extends Choice & Pick<FrontEntry, 'values'>>(
  plans: readonly P[],
  {
    network,
    optimiser,
    options: { seed, signal },
  }: Pick<Tester, 'network' | 'optimiser' | 'options'>,
  report?: (fraction: number) => void,
): Promise<(P & { tested: FrontEntry['values'] })[]> {
  function* items(): Generator<readonly number[]> {
    for (const plan of plans) yield network.planOf(plan);
  }
  const tested = [];
  for await (const values of optimiser.evaluateEach(network.problem, items(), { seed, signal })) {
    const plan: P = plans[tested.length];
    tested.push({ ...plan, tested: { ...values, cost: plan.values.cost } });
    report?.(tested.length / plans.length);
  }
  return tested;
}

async function withTest(
  found: GraphResult,
  tester: Tester,
  report: (fraction: number) => void,
): Promise<GraphResult> {
  if (found.front.length === 0) return found;
  if (found.stopped === 'aborted') return untested(found);
  const { network, options } = tester;
  const { baselines: names = DEFAULT_BASELINES } = options;
  const inPart = (part: number) => (fraction: number) =>
    report((part + fraction) / (names.length + 1));
  const front = await testPlans(found.front, tester, inPart(0));
  const baselines = [];
  for (const [at, solver] of names.entries()) {
    baselines.push(await baseline(solver, found, tester, inPart(at + 1)));
  }
  const { graph, objectives } = await describe(tester);
  const { absentNodes, newNodes } = network;
  return {
    ...found,
    front,
    notes: [...found.notes, ...mismatchNotes(network)],
    test: {
      graph,
      objectives: [found.objectives[0], ...objectives.slice(1)],
      absentNodes,
      newNodes,
      baselines,
    },
  };
}

/** A solver's plans on both networks. Those of `random` are a mean. */
async function baseline(
  solver: string,
  found: GraphResult,
  tester: Tester,
  report: (fraction: number) => void,
): Promise<Baseline> {
  const { objectives, graph, settings } = found;
  const isEigenDrop = objectives.length === 2 && quantityOf(objectives[1]) === 'eigen-drop';
  if (solver !== 'random') {
    const spec = isEigenDrop ? { name: solver } : coarse(solver, FEW_BUDGETS, tester);
    const plans = await baselinePlans(spec, settings.seed, found, tester);
    return { solver, front: valuesOnly(await testPlans(plans, tester, report)) };
  }

  const isQuick = isEigenDrop && graph.edges <= MOST_EDGES_FOR_MANY_DRAWS;
  const draws = DRAWS[isQuick ? 'quick' : 'slow'][asksForFront(settings) ? 'front' : 'plan'];
  const spec = coarse(solver, isEigenDrop ? BUDGETS_OF_A_DRAW : FEW_BUDGETS, tester);
  const runs = [];
  for (let draw = 0; draw < draws; draw++) {
    const seed = deriveSeed(settings.seed, `draw ${draw}`);
    const plans = await baselinePlans(spec, seed, found, tester);
    runs.push(valuesOnly(await testPlans(plans, tester, (done) => report((draw + done) / draws))));
  }
  return { solver, draws, front: meanFront(runs, found) };
}

/** The solver with at most so many budgets to a front, if it has that option. */
function coarse(name: string, resolution: number, { optimiser }: Tester): Solver {
  const known = optimiser.list().find((entry) => entry.kind === 'solver' && entry.name === name);
  const hasOption = 'resolution' in (known?.options.properties ?? {});
  return { name, ...(hasOption && { options: { resolution } }) };
}

function valuesOnly(plans: Baseline['front']): Baseline['front'] {
  return plans.map(({ values, tested }) => ({ values, tested }));
}

/** For the same question, but with no limits. For a target: within what the plan that was found costs. */
async function baselinePlans(
  solver: Solver,
  seed: number,
  found: GraphResult,
  tester: Tester,
): Promise<GraphResult['front']> {
  const { options } = tester;
  const { front } = await tester.solve(solver, {
    ...options,
    seed,
    ...(found.target && {
      ...Object.fromEntries(QUESTIONS.map((name) => [name, undefined])),
      budget: found.front[0].values.cost,
    }),
    seconds: undefined,
    evaluations: undefined,
    seeds: undefined,
    journal: undefined,
    testGraph: undefined,
    baselines: undefined,
  });
  options.signal?.throwIfAborted();
  return front;
}

/** The objectives' ranges are known only once they are set up, so this is a run of the empty plan. */
async function describe({
  network,
  optimiser,
  radius,
  options,
}: Tester): Promise<Pick<TestOutcome, 'graph' | 'objectives'>> {
  const { seed, signal } = options;
  const { graph, problem, intervention } = network;
  const { objectives } = await optimiser.solve({ ...problem, k: 0 }, 'random', { seed, signal })
    .result;
  signal?.throwIfAborted();
  const { value } = await perform(initialSensitivity(radius, intervention), signal);
  return { graph: summarise(graph, intervention, value), objectives };
}

function untested(found: GraphResult): GraphResult {
  return {
    ...found,
    notes: [...found.notes, 'The run was interrupted, so its plans were not tested.'],
  };
}
