/** `eigenshield`: graphs, the built-in solvers, and all that a plugin author needs. */
export { createEigenshield, type Eigenshield, type GraphInput } from '../eigenshield.js';
export { loadPlugins } from '../load-plugins.js';

export {
  fromGraphology,
  type Graph,
  graphFromEdges,
  graphOf,
  largestComponent,
  type NodeTableOptions,
  positionsOf,
  readCosts,
  readGraph,
  readNodeList,
  readNodeTable,
  type ReadOptions,
  sampleGraph,
  toGraphology,
  writeGraph,
} from '@eigenshield/graphs';
export {
  type GraphPlan,
  type GraphResult,
  type GraphSummary,
  readResult,
  type SolveOptions,
} from '@eigenshield/results';

// Solvers, objectives and constraints.
export { auto, eliminate, hybrid } from '@eigenshield/solver-hybrid';
export { exact, refine } from '@eigenshield/solver-spectral';
export {
  acquaintance,
  adaptiveDegree,
  betweenness,
  degree,
  netShield,
  netShieldPlus,
  random,
} from '@eigenshield/solver-netshield';
export { qp, qpPlus } from '@eigenshield/solver-qp';
export { kGa, nsga2, smsEmoa } from '@eigenshield/solver-ga';
export { eigenDrop, shieldValue } from '@eigenshield/spectral';
export { sirSize, sisPrevalence } from '@eigenshield/epidemics';
export { simulator } from '@eigenshield/simulator';
export { paddedToK, quota } from '@eigenshield/graphs';

// Services and swappable parts.
export {
  denseEigenSolver,
  type EigenKernel,
  type Eigenpair,
  EigenSolver,
  type EigenTracker,
  leadingPair,
  trackEigenpair,
  type WarmStart,
} from '@eigenshield/spectral';
export { type BatchRequest, BatchSelector, searchInBatches } from '@eigenshield/solver-netshield';
export { highsBackend, QpBackend, type QpContext, type QpProblem } from '@eigenshield/solver-qp';
export {
  Crossover,
  Initialisation,
  type Member,
  Mutation,
  Repair,
  Selection,
} from '@eigenshield/solver-ga';

// Simulations, studies and reports.
export { readSimulation, type SimulateOptions, type Simulation } from '@eigenshield/epidemics';
export {
  compare,
  type CompareOptions,
  readStudyResult,
  type Study,
  type StudyResult,
} from '@eigenshield/study';
export {
  figureSvg,
  frontCsv,
  pickPlan,
  type PlanChoice,
  reportHtml,
  sketchNetwork,
} from '@eigenshield/report';

// Queues and checkpoints.
export { connectQueue, startWorker } from '../execution.js';
export { describeRun } from '../run-settings.js';
export { type Checkpoint, openCheckpoint } from '@eigenshield/executors';

export * from './core.js';
