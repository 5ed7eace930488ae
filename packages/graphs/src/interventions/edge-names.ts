import { InputError } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { namesNode, positionsOf } from '../nodes/positions.js';
import { quoted } from '../wording.js';
import type { Edge } from './choice.js';

/** What may stand between an edge's ends. A shell takes `>` for itself, so `:` is the usual one. */
const SEPARATORS = /(?=(\s*(?:->|--|[:>→–~|-])\s*|\s+))/gu;

/** The edge in text such as `a:b`. Ids may hold separators too, so both sides must name nodes.
 * Either may be in double quotes. */
export function edgeCalled(graph: Graph, text: string): Edge {
  const readings = new Map<string, Edge>();
  for (const { index, 1: separator } of text.matchAll(SEPARATORS)) {
    const ends = [text.slice(0, index), text.slice(index + separator.length)].map(unquoted);
    if (!ends.every((name) => namesNode(graph, name))) continue;
    const [source, target] = positionsOf(graph, ends).map((node) => graph.ids[node]);
    readings.set(JSON.stringify([source, target]), [source, target]);
  }
  if (readings.size === 1) return [...readings.values()][0];
  if (readings.size > 1) {
    throw new InputError(`${quoted(text)} could be the edge ${[...readings.keys()].join(' or ')}.`);
  }
  // Where the reading is plain, the error can name the node that is unknown.
  if (text.split(':').length === 2) positionsOf(graph, text.split(':').map(unquoted));
  throw new InputError(`${quoted(text)} does not name two nodes. Write an edge as SOURCE:TARGET.`);
}

function unquoted(name: string): string {
  return /^"(?:[^"]|"")*"$/.test(name) ? name.slice(1, -1).replaceAll('""', '"') : name;
}
