import { type Simulation, simulationFormat } from '@eigenshield/epidemics';
import { readStoredFile } from '@eigenshield/nodejs';
import { type GraphResult, resultFormat } from '@eigenshield/results';
import {
  type StudyFile,
  studyFormat,
  type StudyResult,
  studyResultFormat,
} from '@eigenshield/study';

/** Opens a result that `solve --out FILE.json` saved. */
export function readResult(path: string): Promise<GraphResult> {
  return readStoredFile(path, resultFormat);
}

/** Opens what `simulate --out FILE.json` saved. */
export function readSimulation(path: string): Promise<Simulation> {
  return readStoredFile(path, simulationFormat);
}

/** Opens a result that `compare --out FILE.json` saved. */
export function readStudyResult(path: string): Promise<StudyResult> {
  return readStoredFile(path, studyResultFormat);
}

export function readStudy(path: string): Promise<StudyFile> {
  return readStoredFile(path, studyFormat);
}
