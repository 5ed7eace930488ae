import { toHex } from '@eigenshield/common';
import { host } from '@eigenshield/core';
import type { Graph } from './graph.js';

/** A short hash of the ids in their order, the edges, their weights and direction. Labels play no part. */
export function fingerprint({ ids, offsets, neighbours, weights, directed }: Graph): string {
  const parts: (string | ArrayBufferView)[] = [JSON.stringify(ids), offsets, neighbours];
  if (weights) parts.push(weights);
  if (directed) parts.push('directed');
  return toHex(host.sha256(parts)).slice(0, 16);
}
