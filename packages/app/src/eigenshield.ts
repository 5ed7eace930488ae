import {
  type CatalogueEntry,
  createOptimiser,
  Executor,
  InputError,
  type Optimiser,
  perform,
  type Plan,
  provide,
  ReboundServices,
  type Run,
  RUN_OPTIONS,
  type RunOptions,
  type Service,
  serviceName,
  type Solver,
  unknownOption,
  type Work,
} from '@eigenshield/core';
import { simulate, type SimulateOptions, type Simulation } from '@eigenshield/epidemics';
import {
  fingerprint,
  fromGraphology,
  type Graph,
  graphOf,
  isGraph,
  positionsOf,
  withImmune,
} from '@eigenshield/graphs';
import {
  formatFor,
  type GraphPlan,
  type GraphResult,
  type GraphSummary,
  type SolveOptions,
} from '@eigenshield/results';
import { commandWords, SimulatorCommand } from '@eigenshield/simulator';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import { defaultPlugins } from './default-plugins.js';
import { type ExecutionOptions, executionPlugin } from './execution.js';
import { distinctPositions, graphProblem, PROBLEM_OPTIONS } from './graph-problem.js';
import { toGraphRun } from './graph-run.js';
import { version } from './installation.js';
import { AppSetup, describeExtensions } from './plugin-setup.js';
import { runSettings } from './run-settings.js';

/** A graph in the compact form, or any graphology graph (its weights are then ignored). */
export type GraphInput = Graph | Parameters<typeof fromGraphology>[0];

export type EvaluateOptions = Pick<
  SolveOptions,
  'objective' | 'cost' | 'immune' | 'constraints' | 'seed' | 'signal'
>;

export interface Eigenshield {
  /** Starts a run, by default of `auto`. Bad options throw here, before any work. */
  solve(graph: GraphInput, solver?: string | Solver, options?: SolveOptions): Run<GraphResult>;
  /** Scores the plan that immunises the nodes with these ids. */
  evaluate(
    graph: GraphInput,
    nodes: readonly string[],
    options?: EvaluateOptions,
  ): Promise<Pick<GraphPlan, 'nodes' | 'values'>>;
  /** The graph's size, largest eigenvalue and fingerprint. */
  info(
    graph: GraphInput,
    options?: Pick<SolveOptions, 'immune' | 'signal'>,
  ): Promise<GraphSummary & { readonly lambda: number }>;
  /** Simulates an epidemic, without a plan and with it. */
  simulate(graph: GraphInput, options: SimulateOptions): Promise<Simulation>;
  /** Throws if the solver, or one within it, is unknown or has bad options. */
  check(solver: string | Solver): void;
  /** The solvers, objectives and operators on offer. */
  list(): CatalogueEntry[];
  service<T>(service: Service<T>): T;
  /** Lets go of the executor's threads and connections. */
  close(): Promise<void>;
}

/** The built-in plugins and then the user's, which may therefore rebind any service. */
export function assemble(options: ExecutionOptions): Optimiser {
  const { plugins = [], simulator = [] } = options;
  const command = commandWords(simulator);
  const setup = provide(
    AppSetup,
    ({ rebound }) => ({
      plugins: describeExtensions(options),
      rebound: [...rebound].map(serviceName),
    }),
    { rebound: ReboundServices },
  );
  const program = provide(SimulatorCommand, () => command);
  const trusted = [defaultPlugins, executionPlugin(options), program, setup];
  return createOptimiser({ trusted, plugins });
}

export function createEigenshield(options: ExecutionOptions = {}): Eigenshield {
  const optimiser = assemble(options);
  const eigen = optimiser.service(EigenSolver);
  const setup = optimiser.service(AppSetup);

  const info: Eigenshield['info'] = async (input, { immune, signal } = {}) => {
    const graph = toGraph(input);
    const left = withImmune(graph, distinctPositions(graph, immune));
    return summarise(graph, left, (await perform(leadingPair(eigen, left), signal)).value);
  };

  return {
    solve(input, solver = 'auto', solveOptions = {}) {
      const graph = toGraph(input);
      const problem = graphProblem(graph, solveOptions);
      const left = graphOf({ subject: problem.subject });
      const { seeds, journal } = solveOptions;
      journal?.requirePlugins?.(setup);
      let lambda: number | null = null;
      const run = optimiser.solve(problem, solver, {
        ...runOptionsIn(solveOptions),
        seeds: seeds && seedPlans(left, seeds),
        *prepare(): Work<void> {
          lambda = (yield* leadingPair(eigen, left)).value;
        },
      });
      const settings = { ...runSettings(graph, problem, solver, solveOptions), ...setup };
      return toGraphRun(run, graph, () => ({
        version,
        graph: summarise(graph, left, lambda),
        settings,
      }));
    },

    async evaluate(input, ids, { seed, signal, ...problemOptions } = {}) {
      const graph = toGraph(input);
      const plan = distinctPositions(graph, ids).sort((a, b) => a - b);
      const { objective, cost, immune, constraints } = problemOptions;
      const problem = graphProblem(graph, { objective, cost, immune, constraints });
      const twice = problem.excluded?.find((node) => plan.includes(node));
      if (twice !== undefined) {
        throw new InputError(`The plan holds node "${graph.ids[twice]}", which is immune already.`);
      }
      const values = await optimiser.evaluate(problem, plan, { seed, signal });
      return { nodes: plan.map((node) => graph.ids[node]), values };
    },

    async simulate(input, simulateOptions) {
      const graph = toGraph(input);
      const summary = await info(graph, simulateOptions);
      const simulation = await simulate(graph, simulateOptions);
      const format = formatFor({ immune: simulation.settings.immune });
      return { format, kind: 'simulation', version, graph: summary, ...simulation };
    },

    info,
    check: (solver) => optimiser.check(solver),
    list: () => optimiser.list(),
    service: (service) => optimiser.service(service),
    close: async () => optimiser.service(Executor).close?.(),
  };
}

function toGraph(input: GraphInput): Graph {
  if (isGraph(input)) return input;
  if (input instanceof Promise) {
    throw new InputError(
      'The graph is a promise. Wait for it: const graph = await readGraph(path).',
    );
  }
  if (typeof input === 'string') {
    throw new InputError(
      `The graph is a name. Read it first: await readGraph(${JSON.stringify(input)}).`,
    );
  }
  return fromGraphology(input);
}

/** What is left for `Optimiser.solve`, which refuses any option that it does not know. */
function runOptionsIn(options: SolveOptions): Omit<RunOptions, 'seeds'> {
  const own: readonly string[] = PROBLEM_OPTIONS;
  const stray = Object.keys(options).find(
    (name) => !own.includes(name) && !RUN_OPTIONS.includes(name),
  );
  if (stray !== undefined) throw unknownOption('solve', stray, [...own, ...RUN_OPTIONS]);
  return Object.fromEntries(Object.entries(options).filter(([name]) => !own.includes(name)));
}

/** `left` is the graph without the edges of those who are immune. */
function summarise<L extends number | null>(
  graph: Graph,
  left: Graph,
  lambda: L,
): GraphSummary & { lambda: L } {
  return {
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    ...(left.immune && { immune: left.immune.length }),
    lambda,
    weighted: graph.weights !== undefined,
    fingerprint: fingerprint(graph),
    source: graph.source,
  };
}

/** One look-up for all the seeds, since a large front names the same nodes many times. */
function seedPlans(graph: Graph, seeds: NonNullable<SolveOptions['seeds']>): Plan[] {
  const positions = positionsOf(
    graph,
    seeds.flatMap(({ nodes }) => nodes),
  );
  let end = 0;
  const immune = new Set(graph.immune);
  return seeds.map(({ nodes }) =>
    positions.slice(end, (end += nodes.length)).filter((node) => !immune.has(node)),
  );
}
