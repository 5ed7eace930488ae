import type { Plan } from '@eigenshield/core';
import type { Disease, Intervention } from '@eigenshield/graphs';
import type { Sample } from '../outbreak.js';
import { delayOf, infectiousPeriod, TRANSMISSION } from '../sir.js';

/** The item of an arc that passes the infection whatever the plan. */
export const UNSTOPPABLE = -1;

/**
 * One sample of an SIR outbreak, with no clock: the arcs that would pass the infection, among the nodes that it
 * reaches if nothing is done. Vertex 0 is a root that leads to the first cases, and each other vertex is a case.
 * Under a plan, the cases are what the root reaches without the arcs of the plan's items.
 */
export interface TransmissionGraph {
  readonly vertexCount: number;
  /** Vertex v's arcs are `offsets[v]` up to `offsets[v + 1] − 1`. */
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  /** For each arc, the item that would stop it, or `UNSTOPPABLE`. */
  readonly items: Int32Array;
}

/** Draws transmission graphs with the very luck that the event-driven simulation gives the same sample. */
export class TransmissionSampler {
  /** The arcs of the network that it has looked at. */
  work = 0;
  /** Each node's vertex in the graph that is being drawn, or 0. */
  private readonly vertexOf: Int32Array;
  private readonly isImmune: ReadonlySet<number>;

  constructor(
    private readonly intervention: Intervention,
    private readonly disease: Disease,
  ) {
    this.vertexOf = new Int32Array(intervention.graph.nodeCount);
    this.isImmune = new Set(intervention.graph.immune);
  }

  /** A plan that holds a first case prevents its outbreak, unless that is known already or only partly protected. */
  draw(sample: Sample, firstCases: Plan, areKnown: boolean): TransmissionGraph {
    const { vertexOf, intervention } = this;
    const { graph, efficacy, itemOfArc, itemOfNode } = intervention;
    const { beta, gamma } = this.disease;
    const cases: number[] = [];
    const [offsets, targets, items]: number[][] = [[0], [], []];
    const addArc = (node: number, item: number): void => {
      targets.push((vertexOf[node] ||= cases.push(node)));
      items.push(item);
    };

    const isPreventable = !areKnown && efficacy === 1 && itemOfNode;
    for (const node of firstCases) {
      if (!this.isImmune.has(node)) addArc(node, isPreventable ? itemOfNode[node] : UNSTOPPABLE);
    }
    offsets.push(targets.length);
    for (const node of cases) {
      // The arcs out of one node share its infectious period, so they are not independent.
      const period = infectiousPeriod(sample, node, gamma);
      const [first, last] = [graph.offsets[node], graph.offsets[node + 1]];
      for (let arc = first; arc < last; arc++) {
        const rate = graph.weights ? beta * graph.weights[arc] : beta;
        const luck = sample.uniform(TRANSMISSION, arc);
        if (!(delayOf(luck, rate, period) < period)) continue;
        const passesAnyway = delayOf(luck, rate * (1 - efficacy), period) < period;
        addArc(graph.neighbours[arc], passesAnyway ? UNSTOPPABLE : itemOfArc[arc]);
      }
      offsets.push(targets.length);
      this.work += last - first;
    }

    for (const node of cases) vertexOf[node] = 0;
    return {
      vertexCount: cases.length + 1,
      offsets: new Int32Array(offsets),
      targets: new Int32Array(targets),
      items: new Int32Array(items),
    };
  }
}
