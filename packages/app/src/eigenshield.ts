import {
  type CatalogueEntry,
  copyOf,
  createOptimiser,
  DEFAULT_SEED,
  Executor,
  type Optimiser,
  perform,
  type Plan,
  provide,
  ReboundServices,
  type Run,
  type Service,
  serviceName,
  type Solver,
  toSpec,
  type Work,
} from '@eigenshield/core';
import { simulate, type SimulateOptions, type Simulation } from '@eigenshield/epidemics';
import { fingerprint, fromGraphology, type Graph, isGraph, positionsOf } from '@eigenshield/graphs';
import type {
  GraphPlan,
  GraphResult,
  GraphSummary,
  RunSettings,
  SolveOptions,
} from '@eigenshield/results';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import { defaultPlugins } from './default-plugins.js';
import { type ExecutionOptions, executionPlugin } from './execution.js';
import { graphProblem } from './graph-problem.js';
import { toGraphRun } from './graph-run.js';
import { version } from './installation.js';
import { AppSetup, describePlugins } from './plugin-setup.js';

/** A graph in the compact form, or any graphology graph (its weights are then ignored). */
export type GraphInput = Graph | Parameters<typeof fromGraphology>[0];

export type EvaluateOptions = Pick<SolveOptions, 'objective' | 'cost' | 'seed' | 'signal'>;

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
    options?: Pick<SolveOptions, 'signal'>,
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
  const { plugins = [] } = options;
  const setup = provide(
    AppSetup,
    ({ rebound }) => ({
      plugins: describePlugins(plugins),
      rebound: [...rebound].map(serviceName),
    }),
    { rebound: ReboundServices },
  );
  return createOptimiser({ trusted: [defaultPlugins, executionPlugin(options), setup], plugins });
}

export function createEigenshield(options: ExecutionOptions = {}): Eigenshield {
  const optimiser = assemble(options);
  const eigen = optimiser.service(EigenSolver);
  const setup = optimiser.service(AppSetup);

  const info: Eigenshield['info'] = async (input, { signal } = {}) => {
    const graph = toGraph(input);
    return summarise(graph, (await perform(leadingPair(eigen, graph), signal)).value);
  };

  return {
    solve(input, solver = 'auto', solveOptions = {}) {
      const graph = toGraph(input);
      const { k, budget, objective, cost, exclude, seeds, ...runOptions } = solveOptions;
      const problem = graphProblem(graph, { k, budget, objective, cost, exclude });
      runOptions.journal?.requirePlugins?.(setup);
      let lambda: number | null = null;
      const run = optimiser.solve(problem, solver, {
        ...runOptions,
        seeds: seeds && seedPlans(graph, seeds),
        *prepare(): Work<void> {
          lambda = (yield* leadingPair(eigen, graph)).value;
        },
      });
      const settings: RunSettings = {
        // Copies, because a plugin may be handed parts of its options as they are.
        solver: copyOf(toSpec(solver)),
        objectives: copyOf(problem.objectives.map(toSpec)),
        seed: runOptions.seed ?? DEFAULT_SEED,
        k,
        budget,
        cost: typeof cost === 'object' ? 'custom' : (cost ?? 'degree'),
        exclude: problem.excluded?.map((node) => graph.ids[node]) ?? [],
        evaluations: runOptions.evaluations,
        seconds: runOptions.seconds,
        ...setup,
      };
      return toGraphRun(run, graph, () => ({ version, graph: summarise(graph, lambda), settings }));
    },

    async evaluate(input, ids, { objective, cost, ...runOptions } = {}) {
      const graph = toGraph(input);
      const plan = [...new Set(positionsOf(graph, ids))].sort((a, b) => a - b);
      const problem = graphProblem(graph, { objective, cost });
      const values = await optimiser.evaluate(problem, plan, runOptions);
      return { nodes: plan.map((node) => graph.ids[node]), values };
    },

    async simulate(input, simulateOptions) {
      const graph = toGraph(input);
      const summary = await info(graph, { signal: simulateOptions.signal });
      const simulation = await simulate(graph, simulateOptions);
      return { format: 1, kind: 'simulation', version, graph: summary, ...simulation };
    },

    info,
    check: (solver) => optimiser.check(solver),
    list: () => optimiser.list(),
    service: (service) => optimiser.service(service),
    close: async () => optimiser.service(Executor).close?.(),
  };
}

function toGraph(input: GraphInput): Graph {
  return isGraph(input) ? input : fromGraphology(input);
}

function summarise<L extends number | null>(graph: Graph, lambda: L): GraphSummary & { lambda: L } {
  return {
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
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
  return seeds.map(({ nodes }) => positions.slice(end, (end += nodes.length)));
}
