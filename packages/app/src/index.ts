export { denseEigenSolver } from './dense-eigen-solver.js';
export {
  assemble,
  createEigenshield,
  type Eigenshield,
  type EvaluateOptions,
} from './eigenshield.js';
export { connectQueue, startWorker } from './execution.js';
export { version } from './installation.js';
export { loadPlugins } from './load-plugins.js';
export { AppSetup } from './plugin-setup.js';
export { acyclicNote } from './graph-summary.js';
export { describeRun } from './run-settings.js';
export { readResult, readSimulation, readStudy, readStudyResult } from './stored-files.js';
export { defaultBaselines } from './baselines.js';
