import { createRandom, type Random } from '@eigenshield/core';

/** A seeded network, and the ways in which people write it as a table. */
export interface Network {
  readonly random: Random;
  readonly edges: readonly (readonly [string, string])[];
  readonly nodes: readonly string[];
}

type Pairs = [number, number][];
type Rows = (string | number)[][];

export const upTo = (count: number) => [...Array(count).keys()];

function randomPairs(size: number, count: number, random: Random): Pairs {
  const pairs = new Map<string, [number, number]>();
  while (pairs.size < Math.min(count, (size * (size - 1)) / 2)) {
    const [a, b] = [random.int(size), random.int(size)];
    if (a !== b) pairs.set(String([Math.min(a, b), Math.max(a, b)]), [a, b]);
  }
  return [...pairs.values()];
}

export const shapes = {
  random: (size, random) => randomPairs(size, 2 * size, random),
  dense: (size, random) => randomPairs(size, 8 * size, random),
  sorted: (size, random) =>
    randomPairs(size, 3 * size, random)
      .map(([a, b]): [number, number] => [Math.min(a, b), Math.max(a, b)])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]),
  star: (size) => upTo(size - 1).map((at) => [0, at + 1]),
  'inward star': (size) => upTo(size - 1).map((at) => [at + 1, 0]),
  path: (size) => upTo(size - 1).map((at) => [at, at + 1]),
  cycle: (size) => upTo(size).map((at) => [at, (at + 1) % size]),
  'tree by child': (size, random) => upTo(size - 1).map((at) => [at + 1, random.int(at + 1)]),
  'tree by parent': (size, random) => upTo(size - 1).map((at) => [random.int(at + 1), at + 1]),
  matching: (size) => upTo(size >> 1).map((at) => [2 * at, 2 * at + 1]),
  bipartite: (size, random) =>
    upTo(size).flatMap((at) =>
      upTo(2).map((half): [number, number] => [at, size + 2 * random.int(size >> 1) + half]),
    ),
} satisfies Record<string, (size: number, random: Random) => Pairs>;

const SYLLABLES = ['an', 'bo', 'ci', 'da', 'el', 'fu', 'gi', 'ho', 'ka', 'lu'];
const word = (at: number) => String(at).replaceAll(/\d/g, (digit) => SYLLABLES[+digit]);

export const namings = {
  'from 0': (at) => String(at),
  'from 1': (at) => String(at + 1),
  badges: (at) => String(1100 + 7 * at),
  codes: (at) => `P${at + 1}`,
  words: word,
  names: (at) => word(at).replace(/./, (first) => first.toUpperCase()),
} satisfies Record<string, (at: number) => string>;

export function network(
  shape: keyof typeof shapes,
  naming: keyof typeof namings,
  size: number,
  seed: number,
): Network {
  const random = createRandom(seed);
  const name = namings[naming];
  const pairs = shapes[shape](size, random);
  const nodes = [...new Set(pairs.flat())].sort((a, b) => a - b).map(name);
  return { random, nodes, edges: pairs.map(([a, b]) => [name(a), name(b)]) };
}

const day = (at: number) => new Date(Date.UTC(2024, 0, 1 + (at % 300))).toISOString().slice(0, 10);
const pick = (random: Random, ...words: string[]) => words[random.int(words.length)];

/** Tables whose first two columns are the ends, as most are. */
export const ordinary: Record<string, (network: Network) => Rows> = {
  pairs: ({ edges }) => edges.map((edge) => [...edge]),
  'a header': ({ edges }) => [['source', 'target'], ...edges.map((edge) => [...edge])],
  ones: ({ edges }) => edges.map((edge) => [...edge, 1]),
  'small weights': ({ edges, random }) => edges.map((edge) => [...edge, 1 + random.int(5)]),
  'large weights': ({ edges, random }) => edges.map((edge) => [...edge, 1 + random.int(100)]),
  fractions: ({ edges, random }) => edges.map((edge) => [...edge, random.next().toFixed(3)]),
  'weights and times': ({ edges, random }) =>
    edges.map((edge, at) => [...edge, 1 + random.int(3), 1.2e9 + 61 * at]),
  dates: ({ edges }) => edges.map((edge, at) => [...edge, day(at)]),
  'kinds of tie': ({ edges, random }) =>
    edges.map((edge) => [...edge, pick(random, 'home', 'work', 'school')]),
  classes: ({ edges }) =>
    edges.map((edge) => [...edge, ...edge.map((id) => `${id.charCodeAt(id.length - 1) % 3}B`)]),
  ticks: ({ edges }) =>
    [...edges, ...edges, ...edges].map((edge, at) => [31_220 + 20 * at, ...edge]),
  'named attributes': ({ edges, random }) => [
    ['from', 'to', 'age1', 'age2'],
    ...edges.map((edge) => [...edge, random.int(30), random.int(30)]),
  ],
};

function neighbourLists({ nodes, edges }: Network, bothWays = false) {
  const lists = new Map(nodes.map((node) => [node, [node]]));
  for (const [a, b] of edges) {
    lists.get(a)!.push(b);
    if (bothWays) lists.get(b)!.push(a);
  }
  return [...lists.values()];
}

/** Tables that are another graph if their first two columns are taken for the ends. */
export const misleading: Record<string, (network: Network) => Rows> = {
  'an index': ({ edges }) => edges.map((edge, at) => [at, ...edge]),
  'row numbers and weights': ({ edges, random }) =>
    edges.map((edge, at) => [at + 1, ...edge, random.next().toFixed(2)]),
  'edge ids': ({ edges }) => edges.map((edge, at) => [`L-${at + 1}`, ...edge, 12.5 + at]),
  'edge ids under a header': ({ edges }) => [
    ['pipe', 'upstream', 'downstream'],
    ...edges.map((edge, at) => [at + 1, ...edge]),
  ],
  'time steps': ({ edges, random }) =>
    upTo(4).flatMap((step) => edges.map((edge) => [step + 1, ...edge, 5 + random.int(40)])),
  spells: ({ edges }) => [
    ['start_time', 'end_time', 'who', 'whom'],
    ...edges.map((edge, at) => [at + 0.5, at + 0.5, ...edge]),
  ],
  'whole spells': ({ edges, random }) => [
    ['start', 'end', 'a', 'b'],
    ...edges.map((edge, at) => [3 * at, 3 * at + random.int(3), ...edge]),
  ],
  'an id and a date': ({ edges }) => edges.map((edge, at) => [500 + at, day(at), ...edge]),
  interactions: ({ edges, random }) => edges.map(([a, b]) => [a, pick(random, 'pp', 'pd'), b]),
  arrows: ({ edges }) => edges.map(([a, b]) => [a, '->', b]),
  verbs: ({ edges }) => edges.map(([a, b]) => [a, 'MET', b]),
  'a constant first': ({ edges }) => edges.map((edge) => ['EDGE', ...edge]),
  'a line of counts': ({ edges, nodes }) => [
    [nodes.length, edges.length],
    ...edges.map((edge) => [...edge]),
  ],
  'neighbour lists': (network) => neighbourLists(network),
  'lists both ways': (network) => neighbourLists(network, true),
  'lists without lone nodes': (network) =>
    neighbourLists(network).filter((list) => list.length > 1),
  nominations: (network) => {
    const lists = neighbourLists(network, true);
    const width = Math.max(...lists.map((list) => list.length));
    const header = upTo(width).map((at) => (at === 0 ? 'name' : `friend${at}`));
    return [header, ...lists.map((list) => upTo(width).map((at) => list[at] ?? 'NA'))];
  },
};

export const tableText = (rows: Rows, delimiter: string) =>
  rows.map((row) => `${row.join(delimiter)}\n`).join('');

/** As `edgeText` gives them. */
export const edgesAsText = (edges: Network['edges']): string =>
  [...new Set(edges.map((edge) => [...edge].sort().join('-')))].toSorted().join(' ');

/** The options of each `--columns` or `--format` that a message suggests. */
export const suggestedOptions = (message: string) =>
  Array.from(message.matchAll(/--(columns|format) ([^\s)]+)/g), ([, flag, value]) => ({
    [flag]: value,
  }));
