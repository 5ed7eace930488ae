export { type AttributeValue, type Graph, graphOf, isGraph } from './graph.js';
export type {
  Cost,
  GraphPlan,
  GraphResult,
  GraphSolver,
  GraphSummary,
  NetworkSketch,
  RunSettings,
  SolveOptions,
} from './results/graph-result.js';
export { readResult } from './results/result-file.js';
