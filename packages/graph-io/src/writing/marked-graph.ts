import type { AttributeValue, Graph } from '@eigenshield/graphs';

/** A node attribute to write. */
export interface Column {
  readonly name: string;
  readonly type: 'boolean' | 'double' | 'string';
  readonly values: readonly (AttributeValue | undefined)[];
}

type Colour = readonly [red: number, green: number, blue: number];

/** What the writers need of a graph and its plan. */
export interface MarkedGraph {
  readonly graph: Graph;
  readonly columns: readonly Column[];
  /** The colour of each node, where there is a plan to show. */
  readonly colourOf?: (node: number) => Colour;
  /** Where the plan is made of edges: whether it holds the one with this arc. */
  readonly isCut?: (arc: number) => boolean;
}

/** Gives the lines of a file. */
export type Writer = (marked: MarkedGraph) => Iterable<string>;

const IMMUNISED = [213, 94, 0] as const;
const OTHERS = [170, 170, 170] as const;

export function edgeColour(isCut: boolean): Colour {
  return isCut ? IMMUNISED : OTHERS;
}

/** `cut` holds the plan's edges as arcs, with both of an undirected edge. */
export function markGraph(
  graph: Graph,
  plan?: readonly number[],
  cut?: ReadonlySet<number>,
): MarkedGraph {
  const attributes = new Map(graph.attributes);
  const chosen = new Set(plan);
  if (plan) {
    // Gephi colours a GraphML node by these, and old ones would hide the plan.
    for (const name of ['r', 'g', 'b']) attributes.delete(name);
    attributes.set(
      'immunised',
      graph.ids.map((_, node) => chosen.has(node)),
    );
  }
  const columns = Array.from(attributes, ([name, given]): Column => {
    const values = Array.from(given, (value) =>
      typeof value === 'number' && !Number.isFinite(value) ? undefined : value,
    );
    const areAll = (type: string): boolean =>
      values.every((value) => value === undefined || typeof value === type);
    return {
      name,
      values,
      type: areAll('boolean') ? 'boolean' : areAll('number') ? 'double' : 'string',
    };
  });
  return {
    graph,
    columns,
    colourOf: plan && ((node) => (chosen.has(node) ? IMMUNISED : OTHERS)),
    isCut: cut && ((arc) => cut.has(arc)),
  };
}
