export { z } from 'zod';

export { type Archive, ArchiveFactory } from './archive/archive.js';
export type { Bound } from './archive/proof.js';
export { blame, InputError, PluginError, suggest } from './errors.js';
export { fileError } from './files/file-error.js';
export { readStoredFile } from './files/stored-file.js';
export { checkWritable, destinationOf, writeFileSafely } from './files/write-file.js';
export * from './indicators/index.js';
export { copyOf } from './isolation/copy.js';
export { createOptimiser, type Optimiser } from './optimiser.js';
export { chain, repeat, union } from './pipelines/combinators.js';
export { readPipeline } from './pipelines/pipeline-file.js';
export type { CatalogueEntry } from './plugins/catalogue.js';
export type { Factory } from './plugins/component.js';
export { ReboundServices } from './plugins/loading.js';
export {
  defineService,
  type Plugin,
  type PluginFile,
  type PluginModule,
  provide,
  type Service,
  serviceName,
} from './plugins/service.js';
export type { PluginSetup } from './plugins/setup.js';
export { parseOptions, type Spec, specOf, toSpec } from './plugins/spec.js';
export {
  defineObjective,
  minimised,
  type Objective,
  quantityOf,
  soleBenefit,
} from './problem/objective.js';
export { type Question, questionOf } from './problem/question.js';
export type {
  ObjectiveInfo,
  Sense,
  Plan,
  Problem,
  ProblemSpec,
  ScoredPlan,
  SearchSpace,
} from './problem/problem.js';
export { createSearchSpace, roundCost } from './problem/search-space.js';
export { createRandom, deriveSeed, type Random } from './random.js';
export { type FrontEntry, ofType, type Result, type Run, type RunEvent } from './run/events.js';
export {
  Executor,
  inProcess,
  type Job,
  type JobEvent,
  type JobHooks,
  type JobResult,
} from './run/job.js';
export type { Journal, SavedStage } from './run/resumption.js';
export { DEFAULT_SEED, type RunOptions } from './run/run-options.js';
export { defineOperator, type OperatorKind } from './solver/operator.js';
export {
  defineSolver,
  type Limits,
  type Progress,
  type Search,
  type Solver,
  type SolverContext,
  type Stage,
  type StageResult,
  type StopReason,
  waitFor,
} from './solver/solver.js';
export { finish, perform, type Work } from './work.js';
