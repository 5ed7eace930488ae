import type { Graph } from '@eigenshield/graphs';
import type { Sensitivity } from '@eigenshield/spectral';

/** So few nodes, of at least so many, with this share of λ between them. */
const CONCENTRATED = { nodes: 3, ofAtLeast: 20, share: 0.75 };

/**
 * Node i's share of λ is yᵢ·xᵢ, which adds up to 1. One long contact can give a pair nearly all of it, though it
 * passes an infection only once. A plan is then judged on that pair, and an outbreak is not.
 */
export function concentrationNote(
  { ids, nodeCount, disease }: Graph,
  { left, right }: Pick<Sensitivity, 'left' | 'right'>,
): string[] {
  if (disease || nodeCount < CONCENTRATED.ofAtLeast) return [];
  const shareOf = (node: number): number => left[node] * right[node];
  // At most a few nodes can have a share of this size.
  const leading = [...ids.keys()]
    .filter((node) => shareOf(node) > 0.05)
    .sort((a, b) => shareOf(b) - shareOf(a));
  let share = 0;
  for (const [at, node] of leading.slice(0, CONCENTRATED.nodes).entries()) {
    share += shareOf(node);
    if (share < CONCENTRATED.share || at === 0) continue;
    return [
      `Just ${at + 1} nodes carry ${Math.floor(100 * share + 1e-9)}% of λ, so it says little about an outbreak in the rest ` +
        'of the network. To plan and judge in cases, give a disease, as with --secondary-cases 1.5.',
    ];
  }
  return [];
}
