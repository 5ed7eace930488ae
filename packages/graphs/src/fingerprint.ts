import { createHash } from 'node:crypto';
import type { Graph } from './graph.js';

/** A short hash of the ids in their order, the edges, their weights and direction. Labels play no part. */
export function fingerprint({ ids, offsets, neighbours, weights, directed }: Graph): string {
  const hash = createHash('sha256').update(JSON.stringify(ids)).update(offsets).update(neighbours);
  if (weights) hash.update(weights);
  if (directed) hash.update('directed');
  return hash.digest('hex').slice(0, 16);
}
