// What a plan is made of, and the words for it.
import type { Choice, Edge, ItemKind } from '@eigenshield/graphs';
import { counted } from '../text/wording.js';

const WORDS = {
  nodes: { noun: 'node', verb: 'immunise', doing: 'Immunising', done: 'immunised' },
  edges: { noun: 'contact', verb: 'cut', doing: 'Cutting', done: 'cut' },
  groups: { noun: 'group', verb: 'close', doing: 'Closing', done: 'closed' },
};

export type Words = (typeof WORDS)[ItemKind];

export function kindOf({ edges, groups }: Partial<Choice> = {}): ItemKind {
  return edges ? 'edges' : groups ? 'groups' : 'nodes';
}

export function wordsFor(kind: ItemKind = 'nodes'): Words {
  return WORDS[kind];
}

export function itemCount(plan: Choice): number {
  return (plan.edges ?? plan.groups ?? plan.nodes).length;
}

/** "3 nodes immunised", "1 contact cut". */
export function planPhrase(plan: Choice): string {
  const { noun, done } = wordsFor(kindOf(plan));
  return `${counted(itemCount(plan), noun)} ${done}`;
}

export function edgeName([source, target]: Edge, directed = false): string {
  return `${source} ${directed ? '→' : '–'} ${target}`;
}

/** A name for each of a plan's items, given one for each node. */
export function itemNames(
  { nodes, edges, groups }: Choice,
  directed = false,
  nameOf = (id: string): string => id,
): readonly string[] {
  const names = edges?.map(([source, target]) =>
    edgeName([nameOf(source), nameOf(target)], directed),
  );
  return names ?? groups ?? nodes.map(nameOf);
}
