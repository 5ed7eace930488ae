/**
 * `count` of a front's points, in order, spread evenly along it. Distance counts rank and value
 * alike, so that neither a steep stretch with few points nor a flat one with many is left out.
 * The last point is always kept, and so is the first if there is room.
 */
export function thinned<P>(
  points: readonly P[],
  count: number,
  valueOf: (point: P) => number,
): readonly P[] {
  const last = points.length - 1;
  if (count > last) return points;
  if (count < 2) return count < 1 ? [] : [points[last]];

  // travelled[i]: the total change in value up to point i.
  const travelled = [0];
  for (let at = 1; at <= last; at++) {
    travelled.push(travelled[at - 1] + Math.abs(valueOf(points[at]) - valueOf(points[at - 1])));
  }
  const placeOf = (at: number): number =>
    travelled[last] > 0 ? (at / last + travelled[at] / travelled[last]) / 2 : at / last;

  const kept: P[] = [];
  const gaps = Math.floor(count) - 1;
  for (let mark = 0, at = 0; mark <= gaps; mark++, at++) {
    // It stops in time to leave a point for each of the later marks.
    while (at < last - (gaps - mark) && placeOf(at) < mark / gaps) at++;
    kept.push(points[at]);
  }
  return kept;
}
