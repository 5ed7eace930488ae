import { paretoArchive } from '../archive/pareto-archive.js';
import type { ObjectiveInfo } from '../problem/problem.js';
import { type FrontPoint, valueOf } from './unit-box.js';

/** The points that no other beats, best first in the first objective. Of equals, the first stays. */
export function nonDominated<P extends FrontPoint>(
  points: readonly P[],
  objectives: readonly ObjectiveInfo[],
): P[] {
  const archive = paretoArchive(objectives);
  for (const [at, point] of points.entries()) {
    const values = objectives.map(({ name }) => valueOf(point, name));
    archive.offer({ plan: [at], values, stage: '' });
  }
  return archive.plans().map(({ plan: [at] }) => points[at]);
}
