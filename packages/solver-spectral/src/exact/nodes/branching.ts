import type { Instance } from '../../base/instance.js';
import type { Decisions } from './decisions.js';
import type { Relaxation } from './relaxation.js';
import { OPEN } from '../status.js';
import { TREE } from '../tuning.js';

/** The open node with the greatest load · cost · fractionality / pivot, if any is open. */
export function branchingNode(
  { costs }: Instance,
  { status, pivots }: Decisions,
  relaxation: Relaxation,
): number | undefined {
  let chosen: number | undefined;
  let best = 0;
  for (let node = 0; node < status.length; node++) {
    if (status[node] !== OPEN) continue;
    const fractionality = TREE.fractionality(relaxation.primal(node));
    const score = (relaxation.load(node) * costs[node] * fractionality) / pivots[node];
    if (chosen !== undefined && !(score > best)) continue;
    chosen = node;
    best = score;
  }
  return chosen;
}
