import { z } from 'zod';
import { specOf } from '../plugins/spec.js';
import type { Solver } from '../solver/solver.js';
import { readStoredFile } from '../stored-file.js';

const schema = z.strictObject({
  format: z.literal(1),
  description: z.string().optional(),
  pipeline: specOf('solver'),
});

/** Reads `{ "format": 1, "pipeline": SOLVER }`. */
export async function readPipeline(path: string): Promise<Solver> {
  return (await readStoredFile(path, { what: 'pipeline file', version: 1, schema })).pipeline;
}
