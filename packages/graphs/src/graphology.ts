import { finish, InputError } from '@eigenshield/core';
import { DirectedGraph, UndirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { withEdgeAttribute } from './arcs.js';
import { describeNode } from './building/attributed.js';
import { EdgeWeights } from './building/weights.js';
import { GraphBuilder } from './building/graph-builder.js';
import type { Graph } from './graph.js';
import { attributesOf, edgesOf } from './walk.js';
import { quoted } from './wording.js';

export interface GraphologyOptions {
  /** The edge attribute to weigh by. */
  readonly weights?: string;
  /** Keep arcs as they are, and make an arc each way of an undirected edge. */
  readonly directed?: boolean;
  /** Numeric edge attributes to keep, for `cost: 'attr:NAME'` on edges. */
  readonly edgeAttributes?: readonly string[];
}

/** The compact form of any graphology graph. */
export function fromGraphology(graph: AbstractGraph, options: GraphologyOptions = {}): Graph {
  const { weights, directed, edgeAttributes = [] } = options;
  let compact = finish(collect(graph, weights, directed).build());
  for (const name of edgeAttributes) {
    const lacking = graph.findEdge((_, attributes) => attributes[name] === undefined);
    if (lacking !== undefined) {
      const [source, target] = graph.extremities(lacking).map(quoted);
      throw new InputError(`The edge from ${source} to ${target} has no ${quoted(name)}.`);
    }
    compact = withEdgeAttribute(compact, name, finish(collect(graph, name, directed).build()));
  }
  return compact;
}

function collect(graph: AbstractGraph, weightName?: string, keepsArcs?: boolean): GraphBuilder {
  const builder = new GraphBuilder(keepsArcs);
  const weights = new EdgeWeights(weightName);
  builder.directed = graph.directedSize > 0;
  builder.additive = !builder.directed;
  graph.forEachNode((id, attributes) => {
    describeNode(builder, builder.node(id), new Map(Object.entries(attributes)));
  });
  graph.forEachEdge((_, attributes, source, target, _ofSource, _ofTarget, isUndirected) => {
    const weight = weights.of(new Map(Object.entries(attributes)));
    builder.isTwoWay = isUndirected;
    builder.edge(builder.node(source), builder.node(target), weight);
  });
  weights.report(builder);
  return builder;
}

/** A graphology graph with the same ids and direction. Labels go in `label`, and weights in `weight`. */
export function toGraphology(graph: Graph): UndirectedGraph | DirectedGraph {
  const result = graph.directed ? new DirectedGraph() : new UndirectedGraph();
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
