import type { Intervention } from '@eigenshield/graphs';
import type { Sensitivity } from '../spectral-radius.js';

export type Arrays = Omit<Sensitivity, 'value'>;

export function newArrays({ graph, size }: Intervention): Arrays {
  const [left, right] = [0, 1].map(() => new Float64Array(graph.nodeCount));
  return { left, right, gains: new Float64Array(size) };
}
