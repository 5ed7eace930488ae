import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileError, perform } from '@eigenshield/core';
import { describeNode, EdgeWeights } from '../building/attributed.js';
import { GraphBuilder } from '../building/graph-builder.js';
import { keepLargestComponent } from '../components.js';
import type { Graph } from '../graph.js';
import { SAMPLE_PREFIX, sampleAt } from '../samples/samples.js';

export interface ReadOptions {
  /** The edge attribute or column that holds the weights. Without it every edge counts 1. */
  readonly weights?: string;
  readonly largestComponent?: boolean;
  /** One of `graphFormats`, where detection is not enough. */
  readonly format?: string;
  /** The roles of a table's columns in order, such as `time,source,target`, or header names. */
  readonly columns?: string;
  readonly signal?: AbortSignal;
  /** Told how many bytes have been read, and of how many where that is known. */
  readonly onProgress?: (progress: { readonly done: number; readonly total?: number }) => void;
}

/** Reads a graph file. `-` is standard input, and `sample:NAME,KEY=VALUE,…` a built-in graph. */
export async function readGraph(path: string, options: ReadOptions = {}): Promise<Graph> {
  const graph = path.startsWith(SAMPLE_PREFIX)
    ? await perform(sampleAt(path), options.signal)
    : await readFileGraph(path, options);
  return options.largestComponent ? perform(keepLargestComponent(graph), options.signal) : graph;
}

async function readFileGraph(path: string, options: ReadOptions): Promise<Graph> {
  const content = await (path === '-' ? text(process.stdin) : readFile(path, 'utf8')).catch(
    (error: unknown) => {
      throw fileError(`read ${path}`, error);
    },
  );
  const builder = new GraphBuilder();
  const weights = new EdgeWeights(options.weights);
  if (/\bgraph\s*\[/.test(content)) {
    for (const [, kind, body] of content.matchAll(/\b(node|edge)\s*\[([^\]]*)\]/g)) {
      const pairs = [...body.matchAll(/(\w+)\s+(?:"([^"]*)"|(\S+))/g)];
      const item = new Map(pairs.map(([, key, words, number]) => [key, words ?? Number(number)]));
      const node = (key: string): number => builder.node(String(item.get(key)));
      if (kind === 'node') describeNode(builder, node('id'), item);
      else builder.edge(node('source'), node('target'), weights.of(item));
    }
    weights.report(builder);
  } else {
    for (const line of content.split('\n')) {
      const [source, target, weight] = line.trim().split(/[\s,]+/);
      if (target === undefined || /^[#%]/.test(source)) continue;
      builder.edge(
        builder.node(source),
        builder.node(target),
        options.weights ? +weight : undefined,
      );
    }
  }
  return perform(builder.build(basename(path)), options.signal);
}
