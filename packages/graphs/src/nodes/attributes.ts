import { InputError, suggest } from '@eigenshield/core';
import type { AttributeValue, Graph } from '../graph.js';
import { printable, quoted } from '../wording.js';

/** Each node's value of an attribute that the user names. */
export function attributeOf(
  { attributes }: Pick<Graph, 'attributes'>,
  name: string,
): readonly (AttributeValue | undefined)[] {
  const values = attributes.get(name);
  if (values) return values;
  const hint =
    attributes.size > 0
      ? printable(suggest(name, attributes.keys()))
      : 'The graph has none: --node-table FILE brings them from a table.';
  throw new InputError(`No node has an attribute ${quoted(name)}. ${hint}`);
}

export interface Partition {
  /** The attribute's values as text, in order of first appearance. */
  readonly names: readonly string[];
  /** Each node's place in `names`, or −1 where it has no value. */
  readonly partOf: Int32Array;
}

/** The nodes, divided by their value of an attribute. */
export function partitionBy(graph: Pick<Graph, 'attributes'>, attribute: string): Partition {
  const parts = new Map<string, number>();
  const partOf = Int32Array.from(attributeOf(graph, attribute), (value) => {
    if (value === undefined || value === '') return -1;
    if (!parts.has(String(value))) parts.set(String(value), parts.size);
    return parts.get(String(value))!;
  });
  return { names: [...parts.keys()], partOf };
}
