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
export { readResult, resultSchema } from './results/result-file.js';
export { graphFromEdges } from './building/from-edges.js';
export { components, largestComponent } from './components.js';
export { fingerprint } from './fingerprint.js';
export { fromGraphology, toGraphology } from './graphology.js';
export { costsOf } from './nodes/costs.js';
export { positionsOf } from './nodes/positions.js';
export { readGraph, type ReadOptions } from './reading/read-graph.js';
export { sampleGraph } from './samples/samples.js';
export { readCosts } from './nodes/cost-file.js';
export { readNodeList } from './nodes/node-list.js';
export { graphFormats } from './reading/detect.js';
export { writeGraph, type WriteOptions } from './writing/write-graph.js';
export { counted } from './wording.js';
