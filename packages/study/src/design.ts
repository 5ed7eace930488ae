import { InputError, parseOptions, type Solver, specOf, suggest, z } from '@eigenshield/core';
import { type Graph, isGraph } from '@eigenshield/graphs';
import type { SolveOptions } from '@eigenshield/results';

export const DEFAULT_RUNS = 5;

/** A graph in a study, with the parts of the question that name its nodes. */
export interface GraphEntry extends Pick<
  SolveOptions,
  'cost' | 'edgeCosts' | 'exclude' | 'excludeEdges' | 'immune' | 'infected' | 'testGraph'
> {
  /** By default, the graph's source. */
  readonly name?: string;
  readonly graph: Graph;
}

/** A solver in a study. */
export interface SolverEntry {
  /** By default, the solver's. */
  readonly name?: string;
  readonly solver: string | Solver;
  /** In place of the study's `runs`: 1 suits a solver that uses no randomness. */
  readonly runs?: number;
  /** The names of earlier entries, whose fronts its runs start from. */
  readonly from?: readonly string[];
}

export type Named<Entry> = Entry & { readonly name: string };

export const runCount = z.int().min(1).max(10_000);

/** A list of solver entries, of which any may be just a solver or a solver's name. */
export const solverEntries = z
  .array(
    z.preprocess(
      (entry) =>
        Object(entry) === entry && 'solver' in (entry as object) ? entry : { solver: entry },
      z.strictObject({
        name: z.string().min(1).optional(),
        solver: specOf('solver'),
        runs: runCount.optional(),
        from: z.array(z.string()).optional(),
      }),
    ),
  )
  .min(1);

export type Contender = Named<z.output<typeof solverEntries>[number]> & { readonly runs: number };

export function nameGraphs(graphs: readonly (Graph | GraphEntry)[]): Named<GraphEntry>[] {
  if (graphs.length === 0) throw new InputError('A study needs at least one graph.');
  if (
    graphs.some(
      (entry) => entry instanceof Promise || (entry as GraphEntry).graph instanceof Promise,
    )
  ) {
    throw new InputError('A graph is a promise. Wait for it: const graph = await readGraph(path).');
  }
  const entries = graphs.map((entry): GraphEntry => (isGraph(entry) ? { graph: entry } : entry));
  return withNames(entries, ({ name, graph }) => name ?? graph.source ?? 'graph');
}

export function nameSolvers(given: { solvers: unknown; runs: unknown }): Contender[] {
  const schema = z.strictObject({ solvers: solverEntries, runs: runCount.default(DEFAULT_RUNS) });
  const { solvers, runs } = parseOptions('compare', schema, given);
  const named = withNames(solvers, ({ name, solver }) => name ?? solver.name);
  return named.map((entry, at) => {
    const earlier = named.slice(0, at).map(({ name }) => name);
    const stranger = entry.from?.find((name) => !earlier.includes(name));
    if (stranger === undefined) return { ...entry, runs: entry.runs ?? runs };
    throw new InputError(
      `"${entry.name}" starts from "${stranger}", which is not an earlier solver of the study. ` +
        suggest(stranger, earlier),
    );
  });
}

/** A name that is taken gets a number: `nsga2`, `nsga2#2`. */
function withNames<Entry>(entries: Entry[], wanted: (entry: Entry) => string): Named<Entry>[] {
  const taken = new Set<string>();
  return entries.map((entry) => {
    let name = wanted(entry);
    for (let copy = 2; taken.has(name); copy++) name = `${wanted(entry)}#${copy}`;
    taken.add(name);
    return { ...entry, name };
  });
}
