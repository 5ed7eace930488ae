import { InputError } from '@eigenshield/core';
import type { Disease, Graph } from '../graph.js';
import { quoted } from '../wording.js';
import { positionsOf } from './positions.js';

export interface DiseaseOptions {
  /** The infection rate along a contact of weight 1. With a disease, the default objective is `sir-size`. */
  readonly beta?: number;
  /** The recovery rate; 1 by default. */
  readonly gamma?: number;
  /**
   * In place of `beta`: how many others a first case infects on average, drawn evenly from the nodes with a
   * contact. It needs no unit of time or weight, and β is worked out from it for each network.
   */
  readonly secondaryCases?: number;
  /** The ids of the known cases. They start the outbreak, and no plan holds them. */
  readonly infected?: readonly string[];
}

/** Undefined where the options give none. `graph` is the network before anyone is immune. */
export function diseaseOn(graph: Graph, options: DiseaseOptions): Disease | undefined {
  const { beta, gamma = 1, secondaryCases } = options;
  if (beta !== undefined && secondaryCases !== undefined) {
    throw new InputError('Give the disease by --beta or by --secondary-cases, not both.');
  }
  if (beta !== undefined) return { beta, gamma };
  if (secondaryCases !== undefined) return { beta: gamma * ratioFor(graph, secondaryCases), gamma };
  if (options.gamma === undefined) return undefined;
  throw new InputError('--gamma alone is no disease. Give --beta or --secondary-cases with it.');
}

/** The graph of a problem, with its disease and its known cases. */
export function withOutbreak(
  graph: Graph,
  disease: Disease | undefined,
  ids: readonly string[] = [],
): Graph {
  const infected = [...new Set(positionsOf(graph, ids))].sort((a, b) => a - b);
  const immune = new Set(graph.immune);
  const both = infected.find((node) => immune.has(node));
  if (both !== undefined) {
    throw new InputError(
      `Node ${quoted(graph.ids[both])} is given both as infected and as immune.`,
    );
  }
  if (!disease && infected.length === 0) return graph;
  return { ...graph, ...(disease && { disease }), ...(infected.length > 0 && { infected }) };
}

/**
 * The r = β/γ at which a first case infects so many. An arc of weight w passes the infection with probability
 * T = r·w / (r·w + 1), so the mean of Σ T is concave and rising in r, and Newton's method climbs to it from 0.
 */
function ratioFor(
  { nodeCount, offsets, neighbours, weights }: Graph,
  secondaryCases: number,
): number {
  let spreaders = 0;
  for (let node = 0; node < nodeCount; node++) if (offsets[node + 1] > offsets[node]) spreaders++;
  const wanted = secondaryCases * spreaders;
  if (!(wanted < neighbours.length)) {
    const most = Number((neighbours.length / spreaders || 0).toPrecision(3));
    throw new InputError(
      `No disease has ${secondaryCases} secondary cases on this network, where a node has ${most} ` +
        'contacts on average. Give fewer, or --beta.',
    );
  }
  if (!weights) return wanted / (neighbours.length - wanted);
  for (let ratio = 0; ;) {
    let [total, slope] = [0, 0];
    for (const weight of weights) {
      const escapes = 1 / (ratio * weight + 1);
      total += ratio * weight * escapes;
      slope += weight * escapes ** 2;
    }
    const step = (wanted - total) / slope;
    // Twelve digits, so that β does not depend on the order in which the weights were added.
    if (!(step > 1e-14 * ratio)) return Number(ratio.toPrecision(12));
    ratio += step;
  }
}
