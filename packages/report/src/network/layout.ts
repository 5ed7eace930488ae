import { sum } from '@eigenshield/common';
import { createRandom } from '@eigenshield/core';
import type { NetworkSketch } from '@eigenshield/results';
import { CANVAS, type Drawing } from './canvas.js';
import { namesFitInside } from './labels.js';

interface Spot {
  x: number;
  y: number;
  readonly radius: number;
}

/** A group as one body. The nodes that are in none make one more. */
interface Cluster extends Spot {
  readonly members: readonly Spot[];
}

const MARGIN = 18;
/** Room between groups, for their names and the edges between them. */
const GROUP_GAP = 16;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Places the nodes by a force layout. The same sketch always gives the same drawing. */
export async function layOut(sketch: NetworkSketch): Promise<Drawing> {
  const d3 = await import('d3-force');
  const random = createRandom(1);
  // Given no position, d3 starts a node on its spiral.
  const spots = radiiOf(sketch).map((radius): Spot => ({ x: NaN, y: NaN, radius }));
  const links = sketch.edges.map(([source, target]) => ({ source, target }));
  const simulate = (bodies = spots): ReturnType<typeof d3.forceSimulation<Spot>> =>
    d3
      .forceSimulation(bodies)
      .stop()
      .randomSource(() => random.next());

  simulate()
    .force('links', d3.forceLink(links).distance(25))
    .force('repulsion', d3.forceManyBody().strength(-90))
    // Gravity keeps the components of a broken network in one picture.
    .force('x', d3.forceX().strength(0.05))
    .force('y', d3.forceY().strength(0.07))
    .tick(300);
  fit(spots, MARGIN);
  const clusters = clustersOf(sketch, spots);
  const apart = d3.forceCollide<Spot>(({ radius }) => radius * 1.25 + 1);
  const clearance = d3.forceCollide<Spot>(({ radius }) => radius + GROUP_GAP);
  if (clusters.length > 0) {
    simulate(clusters).force('apart', clearance).tick(120);
    fit(clusters, MARGIN + Math.max(...clusters.map(({ radius }) => radius)));
    for (const cluster of clusters) gather(cluster);
  } else {
    for (const spot of spots) Object.assign(spot, { vx: 0, vy: 0 });
    simulate().force('apart', apart).tick(40);
    fit(spots, MARGIN);
  }

  const tenths = (value: number): number => Math.round(value * 10) / 10;
  const nodes = spots.map(({ x, y, radius }, at) => {
    const { id, label, immune, group } = sketch.nodes[at];
    return {
      id,
      name: label || id,
      x: Math.round(x),
      y: Math.round(y),
      radius: tenths(radius),
      immune,
      group,
    };
  });
  return { nodes, edges: sketch.edges, directed: sketch.directed };
}

/** Each at the centre of its members. There are none if the sketch has no groups. */
function clustersOf({ nodes }: NetworkSketch, spots: readonly Spot[]): Cluster[] {
  if (nodes.every(({ group }) => group === undefined)) return [];
  const byGroup = new Map<string | undefined, Spot[]>();
  for (const [at, { group }] of nodes.entries()) {
    byGroup.set(group, [...(byGroup.get(group) ?? []), spots[at]]);
  }
  return [...byGroup.values()].map((members) => {
    const mean = (of: (spot: Spot) => number): number => sum(members.map(of)) / members.length;
    const radius = (1.25 * mean((spot) => spot.radius) + 0.5) * Math.sqrt(members.length + 1);
    return { x: mean(({ x }) => x), y: mean(({ y }) => y), radius, members };
  });
}

/** Spreads the members evenly over the cluster's disc, on Vogel's spiral. */
function gather({ x, y, radius, members }: Cluster): void {
  for (const [at, spot] of members.entries()) {
    const distance = radius * Math.sqrt((at + 0.5) / members.length);
    spot.x = x + distance * Math.cos(at * GOLDEN_ANGLE);
    spot.y = y + distance * Math.sin(at * GOLDEN_ANGLE);
  }
}

/** Larger for fewer nodes and, unless they are packed into groups, for more edges. */
function radiiOf({ nodes, edges }: NetworkSketch): number[] {
  const degrees = nodes.map(() => 0);
  for (const end of edges.flat()) degrees[end]++;
  const most = Math.max(1, ...degrees);
  const least = namesFitInside(nodes.map(({ id, label }) => label || id))
    ? 9
    : Math.min(6, 48 / Math.sqrt(nodes.length));
  const range = nodes.some(({ group }) => group !== undefined) ? 0 : Math.min(least * 1.2, 6);
  return degrees.map((degree) => least + range * (degree / most) ** 0.75);
}

/** Stretches the layout over the canvas, but not so unevenly that it looks squashed. */
function fit(spots: readonly Spot[], margin: number): void {
  const spans = (['x', 'y'] as const).map((axis) => {
    const values = spots.map((spot) => spot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const size = axis === 'x' ? CANVAS.width : CANVAS.height;
    return { axis, size, middle: (low + high) / 2, scale: (size - 2 * margin) / (high - low + 1) };
  });
  const limit = Math.min(4, ...spans.map(({ scale }) => scale * 1.4));
  for (const { axis, size, middle, scale } of spans) {
    for (const spot of spots)
      spot[axis] = size / 2 + (spot[axis] - middle) * Math.min(scale, limit);
  }
}
