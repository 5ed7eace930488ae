import { z } from 'zod';
import { specOf } from '../plugins/spec.js';

const schema = z.strictObject({
  format: z.literal(1),
  description: z.string().optional(),
  pipeline: specOf('solver'),
});

export const pipelineFormat = { what: 'pipeline file', version: 1, schema };
