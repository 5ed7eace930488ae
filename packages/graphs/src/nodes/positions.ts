import { InputError, suggest } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { normalised } from '../normalised.js';
import { withoutPoint } from '../numbers.js';
import { printable, quoted } from '../wording.js';
import { otherSpellings } from './formula-guard.js';

const indexes = new WeakMap<readonly unknown[], Map<string, number>>();
const SHARED = -1;
const NO_LABELS: readonly string[] = [];

/** The position of each id. Where no id matches, a label that only one node has will do. */
export function positionsOf(graph: Graph, ids: Iterable<string | number>): number[] {
  return Array.from(ids, (id) => {
    const name = String(id);
    const position = lookUp(graph, name);
    if (position === undefined) throw unknownNode(graph, name);
    if (position !== SHARED) return position;
    const holders = graph.ids.filter((_, node) => graph.labels?.[node] === name).slice(0, 10);
    throw new InputError(
      `Several nodes have the label ${quoted(name)}. Give an id: ${holders.map(quoted).join(', ')}.`,
    );
  });
}

/** Whether a name is some node's id or label. */
export function namesNode(graph: Graph, name: string): boolean {
  return lookUp(graph, name) !== undefined;
}

/**
 * Each node's entry in a table that goes by id or by label, whichever covers more nodes: labels
 * 1 … n often sit beside ids 0 … n − 1.
 */
export function entriesByPosition<T>(
  graph: Graph,
  table: ReadonlyMap<string, T>,
): (T | undefined)[] {
  const exact = graph.ids.map((id) => table.get(id));
  if (!exact.includes(undefined)) return exact;
  const byId = [...exact];
  for (const [name, entry] of table) {
    if (positionsById(graph).has(name)) continue;
    const spellings = [withoutPoint(name), ...otherSpellings(name)];
    const id = spellings.find((spelling) => positionsById(graph).has(spelling));
    if (id !== undefined) byId[positionsById(graph).get(id)!] ??= entry;
  }
  const byLabel = graph.ids.map((id, node) => {
    const label = graph.labels?.[node];
    if (label === undefined) return table.get(id);
    return hasOwnLabel(graph, node) ? table.get(label) : undefined;
  });
  const gaps = (entries: readonly (T | undefined)[]): number =>
    entries.filter((entry) => entry === undefined).length;
  return gaps(byLabel) < gaps(byId) ? byLabel : byId;
}

function lookUp(graph: Graph, name: string): number | undefined {
  const exact = positionsById(graph).get(name);
  if (exact !== undefined) return exact;
  const spellings = [name, normalised(name), withoutPoint(name)];
  return firstMatch(graph, spellings) ?? firstMatch(graph, otherSpellings(name));
}

function firstMatch(graph: Graph, spellings: readonly string[]): number | undefined {
  return [positionsById, positionsByLabel]
    .flatMap((index) => spellings.flatMap((spelling) => index(graph).get(spelling) ?? []))
    .at(0);
}

function positionsById(graph: Graph): Map<string, number> {
  return indexOf(graph.ids);
}

function positionsByLabel(graph: Graph): Map<string, number> {
  return indexOf(graph.labels ?? NO_LABELS);
}

/** Whether a node's label names it and nothing else. */
function hasOwnLabel(graph: Graph, node: number): boolean {
  const label = graph.labels?.[node];
  return label !== undefined && positionsByLabel(graph).get(label) === node;
}

function indexOf(names: readonly (string | undefined)[]): Map<string, number> {
  let index = indexes.get(names);
  if (index) return index;
  indexes.set(names, (index = new Map()));
  for (const [position, name] of names.entries()) {
    if (name !== undefined) index.set(name, index.has(name) ? SHARED : position);
  }
  return index;
}

function unknownNode(graph: Graph, name: string): InputError {
  // A near miss among numbers is no more likely than any other, so those get examples instead.
  const names = [...graph.ids, ...positionsByLabel(graph).keys()];
  const nearest = /^\d*$/.test(name) ? '' : suggest(name, names.slice(0, 200_000));
  const examples = graph.ids.slice(0, 3).map(quoted).join(', ');
  const hint = nearest.startsWith('Did') ? printable(nearest) : `Its ids look like ${examples}.`;
  return new InputError(
    `There is no node ${quoted(name)} in ${graph.source ?? 'the graph'}. ${hint}`,
  );
}
