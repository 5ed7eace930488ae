import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGraph, type ReadOptions } from '@eigenshield/graph-io';
import { edgesOf, type Graph } from '@eigenshield/graphs';
import { fileFolder } from '../../../test/support/file-folder.js';

export const pathOf = (name: string) => join(fileFolder(), name);

export function saved(content: string | Uint8Array, name = 'file') {
  writeFileSync(pathOf(name), content);
  return pathOf(name);
}

/** The file has no extension, so its format has to be detected from what is in it. */
export const read = (content: string | Uint8Array, options?: ReadOptions) =>
  readGraph(saved(content), options);

/** Such as `a-b b-c=2`, in an order that does not depend on positions. */
export function edgeText(graph: Graph) {
  const edges = Array.from(edgesOf(graph), ([source, target, weight]) => {
    const ends = [graph.ids[source], graph.ids[target]].sort().join('-');
    return weight === undefined ? ends : `${ends}=${weight}`;
  });
  return edges.sort().join(' ');
}

/** Power iteration on A + I, so that the readers are checked without the eigen kernel. */
export function largestEigenvalue({ nodeCount, offsets, neighbours }: Graph) {
  let vector = new Float64Array(nodeCount).fill(nodeCount ** -0.5);
  for (let previous = 0; ;) {
    const product = vector.slice();
    for (let node = 0; node < nodeCount; node++) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++)
        product[node] += vector[neighbours[at]];
    }
    const norm = Math.sqrt(product.reduce((sum, value) => sum + value * value, 0));
    if (Math.abs(norm - previous) < 1e-12 * norm) return norm - 1;
    previous = norm;
    vector = product.map((value) => value / norm);
  }
}
