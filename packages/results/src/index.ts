export type {
  GraphPlan,
  GraphResult,
  GraphSummary,
  NetworkSketch,
  RunSettings,
  TestOutcome,
} from './graph-result.js';
export { asksForFront } from './graph-result.js';
export {
  type ConstraintOptions,
  distinctIds,
  edgesSchema,
  formatFor,
  namesWithRole,
  OPTION_NAMES,
  PROBLEM_OPTIONS,
  type ProblemOptions,
  type QuestionOptions,
  QUESTIONS,
  recordedOptions,
  SCALAR_NAMES,
  type ScalarName,
  shapeOf,
  type ValueOptions,
} from './problem-options.js';
export { resultFormat, resultSchema } from './result-file.js';
export type { GraphSolver, SolveOptions } from './solve-options.js';
