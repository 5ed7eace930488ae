import type { Run, RunOptions, Spec } from '@eigenshield/core';
import type { Choice, Graph } from '@eigenshield/graphs';
import type { GraphResult } from './graph-result.js';
import type { ProblemOptions } from './problem-options.js';

export interface SolveOptions extends ProblemOptions, Omit<RunOptions, 'seeds' | 'prepare'> {
  /** Plans to start from, such as the front of a saved result. */
  readonly seeds?: readonly Choice[];
  /** Another network, which the search never sees, to score the result on too. Nodes are matched by id. */
  readonly testGraph?: Graph;
  /** With a test network or a disease: the solvers to hold the plans against. By default `degree`, `random`, and `ring` and `in-out-degree` where they apply. */
  readonly baselines?: readonly string[];
}

/** The one thing that a study needs of the app. */
export interface GraphSolver {
  solve(graph: Graph, solver?: string | Spec, options?: SolveOptions): Run<GraphResult>;
}
