import { InputError } from '@eigenshield/core';
import { counted, quoted, unnamedWeights } from '@eigenshield/graphs';
import { NumberedNodes } from './numbered-nodes.js';
import type { Reading } from './reader.js';

/** A lone number, and then the list of node 0 or 1. */
export const COUNTED_LISTS_START = /^\s*\d+[ \t]*\n\s*([01])[ \t]*:[\d \t]*(?:\n|$)/;

/** Reads the critical-node benchmarks: the number of nodes, and then a line `i: neighbours` for each. */
export async function readCountedLists(reading: Reading): Promise<void> {
  const { file, builder, weights } = reading;
  const weight = unnamedWeights(builder, weights)(1);
  const first = Number(COUNTED_LISTS_START.exec(file.head)![1]);
  let nodes: NumberedNodes | undefined;
  let lists = 0;

  await file.eachLine((line) => {
    const text = line.trim();
    if (text === '') return;
    if (!nodes)
      return void (nodes = new NumberedNodes(reading, Number(text), 'a node number', first));
    const [node, others, ...rest] = text.split(':');
    if (others === undefined || rest.length > 0) {
      throw new InputError(
        `Expected a node, a colon and its neighbours but found ${quoted(text)}.`,
      );
    }
    const source = nodes.positionOf(node.trim());
    for (const other of others.match(/\S+/g) ?? [])
      builder.edge(source, nodes.positionOf(other), weight);
    lists++;
  });
  if (lists !== nodes!.count) {
    throw new InputError(
      `The file has ${counted(lists, 'list')} of neighbours, but its first line declares ${counted(nodes!.count, 'node')}.`,
    );
  }
  await nodes!.finish();
}
