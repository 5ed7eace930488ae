import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { InputError, perform, type Work } from '@eigenshield/core';
import { arcOf, type Edge, endsOf, type Graph, positionsOf } from '@eigenshield/graphs';
import { writeFileSafely } from '@eigenshield/nodejs';
import { gmlLines } from './gml-writer.js';
import { markGraph, type Writer } from './marked-graph.js';
import { gexfLines, graphMlLines } from './xml-writers.js';

export interface WriteOptions {
  /** The ids of the nodes to mark, by colour and by the attribute `immunised`. */
  readonly plan?: readonly string[];
  /** The edges to mark, by colour and by the attribute `cut`. */
  readonly edges?: readonly Edge[];
  /** `gml`, `graphml` or `gexf`. By default the path's extension decides. */
  readonly format?: string;
  readonly signal?: AbortSignal;
}

const WRITERS = new Map<string, Writer>([
  ['gml', gmlLines],
  ['graphml', graphMlLines],
  ['gexf', gexfLines],
]);

/** Writes a graph for Gephi or Cytoscape, gzipped if the path ends in `.gz`. */
export async function writeGraph(
  graph: Graph,
  path: string,
  { plan, edges, format, signal }: WriteOptions = {},
): Promise<void> {
  const [, extension = '', gzipped] = /\.(\w+?)(\.gz)?$/i.exec(path) ?? [];
  const write = WRITERS.get((format ?? extension).toLowerCase());
  if (!write)
    throw new InputError(`Cannot write ${path}: a graph is saved as .gml, .graphml or .gexf.`);
  const lines = write(
    markGraph(graph, plan && positionsOf(graph, plan), edges && arcsOf(graph, edges)),
  );
  const bytes = await perform(encode(lines), signal);
  await writeFileSafely(path, gzipped ? await promisify(gzip)(bytes) : bytes);
}

function arcsOf(graph: Graph, edges: readonly Edge[]): Set<number> {
  const arcs = new Set<number>();
  for (const [source, target] of edges.map((edge) => endsOf(graph, edge))) {
    arcs.add(arcOf(graph, source, target));
    if (!graph.directed) arcs.add(arcOf(graph, target, source));
  }
  return arcs;
}

/** In pieces, because a large graph's text is longer than a string can be. */
function* encode(lines: Iterable<string>): Work<Buffer> {
  const pieces: Buffer[] = [];
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < 1 << 16) continue;
    pieces.push(Buffer.from(text));
    text = '';
    yield;
  }
  return Buffer.concat([...pieces, Buffer.from(text)]);
}
