import { finish } from '@eigenshield/core';
import { UndirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { describeNode } from './building/attributed.js';
import { EdgeWeights } from './building/weights.js';
import { GraphBuilder } from './building/graph-builder.js';
import type { Graph } from './graph.js';
import { attributesOf, edgesOf } from './walk.js';

/** The compact form of any graphology graph. `weights` names the edge attribute to weigh by. */
export function fromGraphology(
  graph: AbstractGraph,
  options: { readonly weights?: string } = {},
): Graph {
  const builder = new GraphBuilder();
  const weights = new EdgeWeights(options.weights);
  builder.directed = graph.directedSize > 0;
  builder.additive = !builder.directed;
  graph.forEachNode((id, attributes) => {
    describeNode(builder, builder.node(id), new Map(Object.entries(attributes)));
  });
  graph.forEachEdge((_, attributes, source, target) => {
    const weight = weights.of(new Map(Object.entries(attributes)));
    builder.edge(builder.node(source), builder.node(target), weight);
  });
  weights.report(builder);
  return finish(builder.build());
}

/** A graphology graph with the same ids. Labels go in `label`, and weights in `weight`. */
export function toGraphology(graph: Graph): UndirectedGraph {
  const result = new UndirectedGraph();
  graph.ids.forEach((id, node) => {
    const label = graph.labels?.[node];
    result.addNode(id, {
      ...Object.fromEntries(attributesOf(graph, node)),
      ...(label && { label }),
    });
  });
  for (const [source, target, weight] of edgesOf(graph)) {
    result.addEdge(graph.ids[source], graph.ids[target], weight === undefined ? {} : { weight });
  }
  return result;
}
