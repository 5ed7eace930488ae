// The lower bound of docs/exact.md, step by step and in its symbols. Numbers are whole multiples of
// 2⁻⁶⁰⁰, so that rounding here is nothing beside that of the doubles which it checks.

const ONE = 2n ** 600n;
export const precise = (value: number): bigint =>
  Number.isInteger(value) ? BigInt(value) * ONE : BigInt(Math.round(value * 2 ** 600));
export const rounded = (value: bigint): number => Number(value) / 2 ** 600;
const times = (...factors: bigint[]) => factors.reduce((a, b) => (a * b) / ONE);
const over = (a: bigint, b: bigint) => (a * ONE) / b;
const positivePart = (value: bigint) => (value > 0n ? value : 0n);

/** What the decisions leave of a graph, with any x ≥ 0, q ≥ 0 and θ from 0 to 1. */
export interface Certificate {
  nodes: { cost: bigint; x: bigint; isOpen: boolean }[];
  /** The ends are positions in `nodes`. */
  edges: { i: number; j: number; w: bigint; theta: bigint }[];
  /** With positions in `nodes` and in `edges`. */
  cuts: { nodes: number[]; edges: number[]; slope: bigint; offset: bigint; q: bigint }[];
}

/** The least that the open nodes of a plan with λ ≤ t can cost, for t up to the ceiling T. */
export function plainBound({ nodes, edges, cuts }: Certificate, t: bigint, T: bigint): bigint {
  const load = nodes.map(() => 0n);
  const left = edges.map(({ i, j, w }) =>
    nodes[i].isOpen && nodes[j].isOpen
      ? starCapacity(w, nodes[i].x, nodes[j].x, T)
      : 2n * times(w, nodes[i].x, nodes[j].x),
  );
  let bound = 0n;

  // Step 3, for each cut: Σ y ≥ slope·Σ s − offset.
  for (const cut of cuts) {
    bound += times(cut.q, cut.slope * BigInt(cut.nodes.length) - cut.offset);
    for (const i of cut.nodes) load[i] += times(cut.q, cut.slope);
    for (const edge of cut.edges) left[edge] -= cut.q;
  }

  // Step 3, for each edge: y ≥ sᵢ + sⱼ − 1.
  for (const [edge, { i, j, theta }] of edges.entries()) {
    const p = times(nodes[i].isOpen && nodes[j].isOpen ? theta : ONE, positivePart(left[edge]));
    const o = positivePart(-left[edge]);
    bound += p - o;
    load[i] += p;
    load[j] += p;
  }

  // Step 4: an open node adds min(0, d), with d its reduced cost.
  for (const [i, { cost, x, isOpen }] of nodes.entries()) {
    const d = cost + times(t, x, x) - load[i];
    bound -= times(t, x, x) + (isOpen ? positivePart(-d) : 0n);
  }
  return bound;
}

/** "Stars": the least of w·(r·xᵢ² + xⱼ²/r), for r from w/T to T/w. */
function starCapacity(w: bigint, xi: bigint, xj: bigint, T: bigint): bigint {
  if (xi < xj) return starCapacity(w, xj, xi, T);
  if (w > T) return over(times(w, w, times(xi, xi) + times(xj, xj)), T);
  if (times(w, xi) > times(T, xj)) return times(T, xj, xj) + over(times(w, w, xi, xi), T);
  return 2n * times(w, xi, xj);
}
