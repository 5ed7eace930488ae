import type { Member } from './member.js';

/**
 * NSGA-II's crowding distance for each member of a front, which must be in the order of its points.
 * It is the sum of the gaps between a member's two neighbours along each objective, as shares of
 * the front's extent, and is infinite at the ends.
 */
export function crowdingDistances(front: readonly Member[]): number[] {
  const last = front.length - 1;
  const dimensions = front[0].point.length;
  if (dimensions === 2 && last > 0) return staircaseDistances(front);

  const distances = front.map(() => 0);
  for (let axis = 0; axis < dimensions; axis++) {
    const order = [...front.keys()].sort((a, b) => front[a].point[axis] - front[b].point[axis]);
    const valueAt = (place: number): number => front[order[place]].point[axis];
    const extent = valueAt(last) - valueAt(0) || 1;
    distances[order[0]] = distances[order[last]] = Infinity;
    for (let place = 1; place < last; place++) {
      distances[order[place]] += (valueAt(place + 1) - valueAt(place - 1)) / extent;
    }
  }
  return distances;
}

/** With two objectives, the order along one is the reverse of that along the other. */
function staircaseDistances(front: readonly Member[]): number[] {
  const last = front.length - 1;
  const width = front[last].point[0] - front[0].point[0] || 1;
  const height = front[0].point[1] - front[last].point[1] || 1;
  const distances = [Infinity];
  for (let at = 1; at < last; at++) {
    const before = front[at - 1].point;
    const after = front[at + 1].point;
    distances.push((after[0] - before[0]) / width + (before[1] - after[1]) / height);
  }
  distances.push(Infinity);
  return distances;
}
