import type { NodeSubproblem } from './subproblem.js';

/**
 * Partition crossover: improves `best` with the parts of `other` that are cheaper.
 * No edge joins two components of the nodes that either plan keeps, so each component may follow
 * either plan, and λ stays under any threshold that both plans meet.
 */
export function recombine(subproblem: NodeSubproblem, best: Uint8Array, other: Uint8Array): void {
  const { links, costs } = subproblem;
  const seen = new Uint8Array(best.length);
  for (let root = 0; root < best.length; root++) {
    if (seen[root] || best[root] === other[root]) continue;
    const part = [root];
    let saving = 0;
    seen[root] = 1;
    for (const node of part) {
      if (best[node] !== other[node]) saving += best[node] ? costs[node] : -costs[node];
      for (const next of links[node]) {
        if (seen[next] || (best[next] && other[next])) continue;
        seen[next] = 1;
        part.push(next);
      }
    }
    if (saving < 0) continue;
    // Taking ties too lets the best plan drift along with the chain, which keeps the parts small.
    for (const node of part) best[node] = other[node];
  }
}
