type Point = readonly number[];

/** The volume between points and a reference point, where less is better in every coordinate. */
export function dominatedVolume(points: readonly Point[], reference: Point): number {
  const inside = points.filter((point) => point.every((x, axis) => x < reference[axis]));
  return volumeIn(reference.length, inside, reference);
}

/** Looks at the first `dimensions` coordinates only. Follows WFG (While, Bradstreet and Barone). */
function volumeIn(dimensions: number, points: readonly Point[], reference: Point): number {
  if (dimensions === 1) return points.reduce((most, [x]) => Math.max(most, reference[0] - x), 0);
  if (dimensions === 2) return area(points, reference);

  // Sweep the last axis. Each point adds what the earlier ones leave bare of its cross-section.
  const last = dimensions - 1;
  let section: Point[] = [];
  let volume = 0;
  for (const point of points.toSorted((a, b) => a[last] - b[last])) {
    if (section.some((earlier) => covers(earlier, point, last))) continue;
    const overlaps = section.map((earlier) => earlier.map((x, axis) => Math.max(x, point[axis])));
    let whole = 1;
    for (let axis = 0; axis < last; axis++) whole *= reference[axis] - point[axis];
    volume += (whole - volumeIn(last, overlaps, reference)) * (reference[last] - point[last]);
    section = [...section.filter((earlier) => !covers(point, earlier, last)), point];
  }
  return volume;
}

function area(points: readonly Point[], [right, top]: Point): number {
  let total = 0;
  for (const [x, y] of points.toSorted((a, b) => a[0] - b[0])) {
    if (y >= top) continue;
    total += (right - x) * (top - y);
    top = y;
  }
  return total;
}

function covers(a: Point, b: Point, dimensions: number): boolean {
  for (let axis = 0; axis < dimensions; axis++) if (a[axis] > b[axis]) return false;
  return true;
}
