import { InputError } from '@eigenshield/core';
import { type Json, JsonObject } from './json-parser.js';

/** Restates JSON that has no list of links as node-link data. Any other is returned as it is. */
export function asNodeLink(document: Json): Json {
  if (Array.isArray(document)) return fromMatrix(document) ?? document;
  if (!(document instanceof JsonObject) || document.size === 0) return document;
  if (['nodes', 'links', 'edges', 'elements', 'graph'].some((key) => document.has(key))) {
    return document;
  }
  return fromColumns(document) ?? fromNeighbours(document) ?? document;
}

/** A square list of lists of numbers, as numpy's `tolist` gives. Its nodes are 0 … n − 1. */
function fromMatrix(rows: Json[]): Json | undefined {
  const isRow = (row: Json): row is number[] =>
    Array.isArray(row) && row.length === rows.length && row.every((x) => typeof x === 'number');
  if (rows.length < 3 || !rows.every(isRow)) return undefined;
  // Three edges with their weights are square too.
  const isHollowAndSymmetric = (): boolean =>
    rows.every((row, from) => row[from] === 0 && row.every((x, to) => x === rows[to][from]));
  const isBinary = (): boolean => rows.flat().every((x) => x === 0 || x === 1);
  if (rows.length < 5 && !isHollowAndSymmetric() && !isBinary()) return undefined;
  const links = rows.flatMap((row, from) =>
    row.flatMap((weight, to) => (weight === 0 ? [] : [[from, to, weight]])),
  );
  const nodes = rows.map((_, id) => new JsonObject(1).set('id', id));
  return new JsonObject(1).set('nodes', nodes).set('links', links);
}

/** A table by columns: pandas' `{"source": {"0": "a"}, …}`, or `{"source": ["a"], …}`. */
function fromColumns(table: JsonObject): Json | undefined {
  const hasEnds =
    (table.has('source') && table.has('target')) || (table.has('from') && table.has('to'));
  if (!hasEnds) return undefined;
  const links = new Map<string | number, JsonObject>();
  for (const [name, column] of table) {
    if (!Array.isArray(column) && !(column instanceof JsonObject)) return undefined;
    for (const [row, value] of column.entries()) {
      if (!links.has(row)) links.set(row, new JsonObject(table.line));
      links.get(row)!.set(name, value);
    }
  }
  return [...links.values()];
}

/** `{"a": ["b"], "b": []}` or `{"a": {"b": {…}}, "b": {}}`, as networkx's `to_dict_of_…` give. */
function fromNeighbours(lists: JsonObject): Json | undefined {
  const links: Json[][] = [];
  for (const [node, neighbours] of lists) {
    if (Array.isArray(neighbours)) {
      for (const other of neighbours) links.push([node, other]);
    } else if (neighbours instanceof JsonObject) {
      for (const [other, attributes] of neighbours) {
        if (!(attributes instanceof JsonObject)) return undefined;
        links.push([node, other, attributes]);
      }
    } else return undefined;
  }
  const ends = links.map(([, other]) =>
    typeof other === 'string' || typeof other === 'number' ? String(other) : undefined,
  );
  // Any object of lists has this shape, but only in a graph are the lists made of its own keys.
  const listed = ends.filter((end) => end !== undefined && lists.has(end)).length;
  if (ends.includes(undefined) || listed === 0 || listed < ends.length / 2) return undefined;
  const ids = new Set([...lists.keys(), ...(ends as string[])]);
  const nodes = Array.from(ids, (id) => new JsonObject(lists.line).set('id', id));
  const named = links.map(([node, , ...rest], at) => [node, ends[at]!, ...rest]);
  return new JsonObject(1).set('nodes', nodes).set('links', named);
}

/** Lists of differing lengths are each node's neighbours, of which only two would be read. */
export function checkLinkLengths(links: readonly Json[]): void {
  const lists = links.filter((link) => Array.isArray(link));
  const isPlain = (list: Json[]): boolean => !list.some((item) => item instanceof JsonObject);
  const lengths = new Set(lists.filter(isPlain).map((list) => list.length));
  const isTransposed =
    lists.length === 2 && lists.every((list) => isPlain(list) && list.length > 4);
  if (!isTransposed && (lengths.size < 2 || Math.max(...lengths) < 4)) return;
  throw new InputError(
    'These lists are not edges, which hold two nodes and perhaps a weight. ' +
      'Write each edge as [source, target], or the neighbours as {"node": [neighbours]}.',
  );
}
