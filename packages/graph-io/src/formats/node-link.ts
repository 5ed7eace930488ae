import { InputError, perform, type Work } from '@eigenshield/core';
import { DeclaredNodes } from './declared-nodes.js';
import { type Json, JsonObject, parseJson } from './json-parser.js';
import { asNodeLink, checkLinkLengths } from './json-shapes.js';
import { isJsonTable, readJsonEdges } from './json-table.js';
import type { Reading } from './reader.js';

/** Reads the JSON of graphology, networkx, d3 and Cytoscape, or a table in JSON. */
export async function readNodeLink(reading: Reading): Promise<void> {
  const parsed = await parseJson(reading.file, reading.signal);
  reading.file.line = 0;
  if (isJsonTable(parsed)) return readJsonEdges(reading, parsed);
  if (reading.columns !== undefined)
    throw new InputError('--columns is for edge lists and contact lists, and this is neither.');
  if (reading.missing !== undefined)
    throw new InputError('--missing is for tables, and this is not one.');
  const document = withAdjacencyAsLinks(withElementsSorted(asNodeLink(parsed)));
  await perform(addDocument(reading, document), reading.signal);
}

/** networkx's `adjacency_data` has a list of neighbours for each node, and no list of links. */
function withAdjacencyAsLinks(document: Json): Json {
  const [nodes, lists] = [member(document, 'nodes'), member(document, 'adjacency')];
  if (!(document instanceof JsonObject) || !Array.isArray(nodes) || !Array.isArray(lists))
    return document;
  if (member(document, 'links', 'edges') !== undefined) return document;
  if (lists.length !== nodes.length || !lists.every((list) => Array.isArray(list))) {
    throw new InputError('"adjacency" needs one list of neighbours for each node.');
  }
  // As a link in the form [source, target, attributes], a neighbour is both of the last two.
  const links = lists.flatMap((list, at) =>
    list.map((neighbour) => [nodes[at], neighbour, neighbour]),
  );
  return document.set('links', links);
}

/** Cytoscape.js may give nodes and edges in one list, where only an edge has a source. */
function withElementsSorted(document: Json): Json {
  const elements = member(document, 'elements') ?? document;
  if (!Array.isArray(elements) || !elements.every((item) => member(item, 'data'))) return document;
  const isEdge = (item: Json): boolean =>
    member(item, 'group') !== 'nodes' && endsOf(item).every((end) => end !== undefined);
  const nodes = elements.filter((item) => !isEdge(item) && member(item, 'group') !== 'edges');
  const listed = new Set(nodes);
  const edges = elements.filter((item) => !listed.has(item));
  return new JsonObject(1).set('nodes', nodes).set('edges', edges);
}

function* addDocument(reading: Reading, document: Json): Work<void> {
  const { builder, file } = reading;
  const holders = [document, member(document, 'elements'), member(document, 'graph')];
  const holder = holders.find((value) => Array.isArray(member(value, 'links', 'edges')));
  const links = Array.isArray(document) ? document : member(holder, 'links', 'edges');
  const listed = member(holder, 'nodes') ?? [];
  if (!Array.isArray(links) || !Array.isArray(listed)) {
    throw new InputError(
      'This is not node-link JSON, which has lists of "nodes" and "links" or "edges". ' +
        "Write it with networkx's node_link_data, or pandas' to_json(orient='records').",
    );
  }
  checkLinkLengths(links);
  const type = member(member(document, 'options'), 'type');
  const declared = [member(holder, 'directed'), member(document, 'directed')];
  const isDirected = declared.includes(true);
  const isUndirected = (!isDirected && declared.includes(false)) || type === 'undirected';

  const nodes = new DeclaredNodes(reading);
  const ids: string[] = [];
  // d3's links may name nodes that have no id, or count them from 0.
  const byName = links.length > 0 && typeof endsOf(links[0])[0] === 'string';
  const hasIds = listed.some((node) => idOf(node) !== undefined);
  for (const [at, node] of listed.entries()) {
    if (node instanceof JsonObject) file.line = node.line;
    const attributes = attributesOf(node, ['id', 'key']);
    const name = byName ? idOf(attributes.get('name') ?? attributes.get('label')) : undefined;
    const id = hasIds ? idOf(node) : (name ?? String(at));
    nodes.node(id, attributes);
    ids.push(id!);
    yield;
  }

  const byIndex = yield* areIndexes(links, ids);
  if (byIndex) builder.remarks.add('took the ends of links for positions in "nodes", not ids');
  for (const link of links) {
    if (link instanceof JsonObject) file.line = link.line;
    const ends = endsOf(link).map((end) =>
      byIndex ? ids[end as number] : (idOf(end) ?? idOf(member(end, 'index'))),
    );
    builder.directed ||=
      isDirected || type === 'directed' || (type === 'mixed' && !member(link, 'undirected'));
    builder.isTwoWay = isUndirected || member(link, 'undirected') === true;
    nodes.edge(ends[0], ends[1], attributesOf(link, ['source', 'target', 'from', 'to']));
    yield;
  }
  nodes.finish();
}

/** Whether the links' ends make sense as positions in the list of nodes, and not as ids. */
function* areIndexes(links: readonly Json[], ids: readonly string[]): Work<boolean> {
  const known = new Set(ids);
  let hasStranger = false;
  for (const link of links) {
    for (const end of endsOf(link)) {
      if (typeof end !== 'number' || ids[end] === undefined) return false;
      hasStranger ||= !known.has(String(end));
    }
    yield;
  }
  return hasStranger;
}

function endsOf(link: Json): (Json | undefined)[] {
  if (Array.isArray(link)) return [link[0], link[1]];
  return [field(link, 'source', 'from'), field(link, 'target', 'to')];
}

/** networkx writes a tuple as a list, and d3 replaces a link's ends by the nodes themselves. */
function idOf(value: Json | undefined): string | undefined {
  if (value instanceof JsonObject) return idOf(field(value, 'id', 'key'));
  if (Array.isArray(value)) return `(${value.map(idOf).join(', ')})`;
  return value?.toString();
}

/** graphology keeps attributes under `attributes`, and Cytoscape under `data`. */
function attributesOf(item: Json, structural: readonly string[]): Map<string, Json> {
  if (Array.isArray(item)) {
    if (item[2] instanceof JsonObject) return item[2];
    return new Map(item[2] === undefined ? [] : [['weight', item[2]]]);
  }
  if (!(item instanceof JsonObject)) return new Map();
  const own = member(item, 'attributes');
  if (own instanceof JsonObject) return own;
  const data = member(item, 'data');
  const entries = [...item, ...(data instanceof JsonObject ? data : [])];
  return new Map(entries.filter(([key]) => !structural.includes(key)));
}

function field(item: Json, ...keys: string[]): Json | undefined {
  return member(item, ...keys) ?? member(member(item, 'data'), ...keys);
}

/** The value of the first of these keys that an object has. */
function member(value: Json | undefined, ...keys: string[]): Json | undefined {
  if (!(value instanceof JsonObject)) return undefined;
  return value.get(keys.find((key) => value.has(key)) ?? keys[0]);
}
