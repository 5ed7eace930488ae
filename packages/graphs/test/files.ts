import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { type Graph, readGraph, type ReadOptions } from '../src/index.js';
import { edgesOf } from '../src/walk.js';

const folder = mkdtempSync(join(tmpdir(), 'eigenshield-graphs-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const pathOf = (name: string) => join(folder, name);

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
