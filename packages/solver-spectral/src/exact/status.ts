import type { Instance } from './instance.js';

// Bits, so that one "or" tells the state of an edge or a triangle.
export const OPEN = 0;
export const KEPT = 1;
export const REMOVED = 2;

/** Nodes that cost nothing are removed for good, since removing a node never raises λ. */
export function startingStatus({ problem, prices }: Instance): Uint8Array {
  const status = new Uint8Array(problem.size);
  for (const node of problem.candidates) if (prices[node] === 0) status[node] = REMOVED;
  return status;
}
