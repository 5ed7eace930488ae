export { readStudyResult } from './result-file.js';
export type {
  GraphOutcome,
  Measures,
  PairTest,
  SolverOutcome,
  Spread,
  StudyResult,
  StudyRun,
} from './study-result.js';
