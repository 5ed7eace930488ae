import { createRandom } from '@eigenshield/core';
import type { NetworkSketch } from '@eigenshield/results';
import { CANVAS, type Drawing, namesFitInside } from './drawing.js';

interface Spot {
  x: number;
  y: number;
  readonly radius: number;
}

const MARGIN = 18;

/** Places the nodes by a force layout. The same sketch always gives the same drawing. */
export async function layOut(sketch: NetworkSketch): Promise<Drawing> {
  const d3 = await import('d3-force');
  const random = createRandom(1);
  // Given no position, d3 starts a node on its spiral.
  const spots = radiiOf(sketch).map((radius): Spot => ({ x: NaN, y: NaN, radius }));
  const links = sketch.edges.map(([source, target]) => ({ source, target }));
  const simulate = (): ReturnType<typeof d3.forceSimulation<Spot>> =>
    d3
      .forceSimulation(spots)
      .stop()
      .randomSource(() => random.next());

  simulate()
    .force('links', d3.forceLink(links).distance(25))
    .force('repulsion', d3.forceManyBody().strength(-90))
    // Gravity keeps the components of a broken network in one picture.
    .force('x', d3.forceX().strength(0.05))
    .force('y', d3.forceY().strength(0.07))
    .tick(300);
  fit(spots);
  const apart = d3.forceCollide<Spot>(({ radius }) => radius * 1.25 + 1);
  for (const spot of spots) Object.assign(spot, { vx: 0, vy: 0 });
  simulate().force('apart', apart).tick(40);
  fit(spots);

  const tenths = (value: number): number => Math.round(value * 10) / 10;
  const nodes = spots.map(({ x, y, radius }, at) => {
    const { id, label, immune } = sketch.nodes[at];
    return {
      id,
      name: label || id,
      x: Math.round(x),
      y: Math.round(y),
      radius: tenths(radius),
      immune,
    };
  });
  return { nodes, edges: sketch.edges };
}

/** Larger for more edges, and for fewer nodes. */
function radiiOf({ nodes, edges }: NetworkSketch): number[] {
  const degrees = nodes.map(() => 0);
  for (const end of edges.flat()) degrees[end]++;
  const most = Math.max(1, ...degrees);
  const least = namesFitInside(nodes.map(({ id, label }) => label || id))
    ? 9
    : Math.min(6, 48 / Math.sqrt(nodes.length));
  return degrees.map((degree) => least + Math.min(least * 1.2, 6) * (degree / most) ** 0.75);
}

/** Stretches the layout over the canvas, but not so unevenly that it looks squashed. */
function fit(spots: readonly Spot[]): void {
  const spans = (['x', 'y'] as const).map((axis) => {
    const values = spots.map((spot) => spot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const size = axis === 'x' ? CANVAS.width : CANVAS.height;
    return { axis, size, middle: (low + high) / 2, scale: (size - 2 * MARGIN) / (high - low + 1) };
  });
  const limit = Math.min(4, ...spans.map(({ scale }) => scale * 1.4));
  for (const { axis, size, middle, scale } of spans) {
    for (const spot of spots)
      spot[axis] = size / 2 + (spot[axis] - middle) * Math.min(scale, limit);
  }
}
