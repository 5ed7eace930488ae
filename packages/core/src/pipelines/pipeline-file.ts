import { z } from 'zod';
import { readStoredFile } from '../files/stored-file.js';
import { specOf } from '../plugins/spec.js';
import type { Solver } from '../solver/solver.js';

const schema = z.strictObject({
  format: z.literal(1),
  description: z.string().optional(),
  pipeline: specOf('solver'),
});

/** Reads `{ "format": 1, "pipeline": SOLVER }`. */
export async function readPipeline(path: string): Promise<Solver> {
  return (await readStoredFile(path, { what: 'pipeline file', version: 1, schema })).pipeline;
}
