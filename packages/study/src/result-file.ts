import { readStoredFile, z } from '@eigenshield/core';
import type { StudyResult } from './study-result.js';

/** Opens a result that `compare --out FILE.json` saved. */
export function readStudyResult(path: string): Promise<StudyResult> {
  const schema = z.looseObject({ kind: z.literal('study') }).pipe(z.custom<StudyResult>());
  return readStoredFile(path, { what: 'study result', version: 1, schema });
}
