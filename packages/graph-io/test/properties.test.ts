import { readFileSync } from 'node:fs';
import { InputError } from '@eigenshield/core';
import { readCosts, readGraph, readNodeList, writeGraph } from '@eigenshield/graph-io';
import { edgesOf, type Graph, graphFromEdges, toGraphology } from '@eigenshield/graphs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edgeText, pathOf, read, saved } from './files.js';

const awkward = [
  '007',
  'NA',
  '__proto__',
  'a b',
  'x,y;z',
  'say "hi"',
  'R&amp;D',
  '</a>]]>',
  'é😀',
  'http://x/#y',
  'C:\\',
  '[1]',
  '1',
];
const numbers = (count: number) => Array.from({ length: count }, (_, at) => String(at + 1));

/** Connected by a path, so that formats without a list of nodes lose none. */
const graphs = (numbered: boolean) =>
  fc
    .shuffledSubarray(awkward, { minLength: 3 })
    .map((names) => (numbered ? numbers(names.length) : names))
    .chain((ids) => {
      const weight = fc.constantFrom(1, 2, 0.25, 1200.5, 1e-7);
      const end = fc.constantFrom(...ids);
      const path = fc.tuple(...ids.slice(1).map((id, at) => weight.map((w) => [ids[at], id, w])));
      return fc
        .tuple(path, fc.array(fc.tuple(end, end, weight)))
        .map((parts) => graphFromEdges(parts.flat(), { nodes: ids }));
    });

const quote = (id: string) => `"${id.replaceAll('"', '""')}"`;
const rows = (graph: Graph, gap: string, name = (node: number) => quote(graph.ids[node])) =>
  Array.from(edgesOf(graph), ([a, b, weight]) => [name(a), name(b), weight].join(gap)).join('\n');
const numberedRows = (graph: Graph) => rows(graph, ' ', (node) => String(node + 1));

async function written(graph: Graph, format: string) {
  await writeGraph(graph, pathOf('written'), { format });
  return readFileSync(pathOf('written'), 'utf8');
}

function matrix(graph: Graph) {
  const cells = graph.ids.map(() => graph.ids.map(() => 0));
  for (const [a, b, weight] of edgesOf(graph)) cells[a][b] = cells[b][a] = weight!;
  const names = graph.ids.map(quote);
  return [['', ...names], ...cells.map((row, at) => [names[at], ...row])].join('\n');
}

const formats: [
  name: string,
  numbered: boolean,
  write: (graph: Graph) => string | Promise<string>,
][] = [
  ['GML', false, (graph) => written(graph, 'gml')],
  ['GML with numbers for ids', true, (graph) => written(graph, 'gml')],
  ['GraphML', false, (graph) => written(graph, 'graphml')],
  ['GEXF', false, (graph) => written(graph, 'gexf')],
  [
    'JSON',
    false,
    (graph) =>
      JSON.stringify(
        {
          nodes: graph.ids.map((id) => ({ id })),
          links: Array.from(edgesOf(graph), ([a, b, weight]) => ({
            source: graph.ids[a],
            target: graph.ids[b],
            weight,
          })),
        },
        null,
        1,
      ),
  ],
  ['graphology’s JSON', true, (graph) => JSON.stringify(toGraphology(graph))],
  ['Pajek', true, (graph) => `*Vertices ${graph.nodeCount}\n1 "a"\n*Edges\n${numberedRows(graph)}`],
  [
    'Matrix Market',
    true,
    (graph) =>
      `%%MatrixMarket matrix coordinate real symmetric\n${graph.nodeCount} ${graph.nodeCount} ${graph.edgeCount}\n${numberedRows(graph)}`,
  ],
  ['an edge list', false, (graph) => rows(graph, ' ')],
  ['an edge list of numbers', true, numberedRows],
  ['CSV', false, (graph) => `Source,Target,Weight\n${rows(graph, ',')}`],
  ['TSV', false, (graph) => rows(graph, '\t')],
  [
    'a contact list',
    true,
    (graph) => `t i j weight\n${numberedRows(graph).replaceAll(/^/gm, '20 ')}`,
  ],
  ['an adjacency matrix', false, matrix],
  [
    'DOT',
    true,
    (graph) =>
      `graph {\n${numberedRows(graph).replaceAll(/^(\d+) (\d+) (.*)/gm, '$1 -- $2 [weight="$3"]')}\n}`,
  ],
  [
    'DL',
    true,
    (graph) => `dl n=${graph.nodeCount} format=edgelist1\ndata:\n${numberedRows(graph)}`,
  ],
  [
    'DIMACS',
    true,
    (graph) =>
      `p edge ${graph.nodeCount} ${graph.edgeCount}\n${numberedRows(graph).replaceAll(/^/gm, 'e ')}`,
  ],
];

const damage = fc.array(
  fc.tuple(
    fc.nat(),
    fc.constantFrom(0, 1, 5, 40, Infinity),
    fc.oneof(
      fc.constantFrom('', '\n', '"', '[', ']', '<', '{', '*', '-', ',', ' 0 ', '1e999', '\0', '&'),
      fc.string(),
    ),
  ),
  { minLength: 1, maxLength: 3 },
);

function damaged(text: string, edits: [number, number, string][]) {
  return edits.reduce((whole, [place, length, insert]) => {
    const at = place % (whole.length + 1);
    return whole.slice(0, at) + insert + whole.slice(at + length);
  }, text);
}

/** Anything but a one-line InputError fails the test. */
function clearError(error: unknown) {
  if (!(error instanceof InputError) || /\p{Cc}/u.test(error.message)) throw error;
  return undefined;
}

const runs = { numRuns: 40 };

describe.each(formats)('%s', (_, numbered, write) => {
  it('gives back the graph that was written', async () => {
    const property = fc.asyncProperty(graphs(numbered), async (graph) => {
      expect(edgeText(await read(await write(graph), { weights: 'weight' }))).toBe(edgeText(graph));
    });
    await fc.assert(property, runs);
  });

  it('gives a sound graph or a clear error when it is damaged', async () => {
    const weights = fc.constantFrom(undefined, 'weight');
    const property = fc.asyncProperty(
      graphs(numbered),
      damage,
      weights,
      async (graph, edits, weights) => {
        const result = await read(damaged(await write(graph), edits), { weights }).catch(
          clearError,
        );
        if (!result) return;
        expect(new Set(result.ids).size).toBe(result.nodeCount);
        expect(result.neighbours.every((node) => node >= 0 && node < result.nodeCount)).toBe(true);
        expect(result.weights?.every((weight) => weight > 0 && weight < Infinity)).not.toBe(false);
      },
    );
    await fc.assert(property, runs);
  });
});

it('gives costs, ids or a clear error from damaged node files', async () => {
  const property = fc.asyncProperty(damage, async (edits) => {
    const path = saved(damaged('id,cost\n"Ann Lee",1.5\n007,0\nBo,12\n', edits));
    const costs = await readCosts(path).catch(clearError);
    expect([...(costs?.values() ?? [])].filter((cost) => !(cost >= 0))).toEqual([]);
    expect((await readNodeList(path).catch(clearError)) ?? []).not.toContain('');
  });
  await fc.assert(property, runs);
});

describe('writeGraph', () => {
  const graph = {
    ...graphFromEdges([['a', 'b']], { nodes: ['a', 'b', 'alone'] }),
    labels: ['Zoë "Z" <&>\nLee', undefined, undefined],
    attributes: new Map([['cost', [2.5, undefined, 1e21]]]),
  };

  it.each(['gml', 'graphml', 'GEXF', 'gml.gz'])('marks the plan in .%s', async (extension) => {
    const path = pathOf(`plan.${extension}`);
    await writeGraph(graph, path, { plan: ['b'] });
    const { ids, labels, attributes } = await readGraph(path);
    expect({ ids, labels }).toEqual({ ids: graph.ids, labels: graph.labels });
    expect(attributes.get('cost')).toEqual([2.5, undefined, 1e21]);
    expect(attributes.get('immunised')?.map(Number)).toEqual([0, 1, 0]);
  });

  it('leaves the old file alone when it cannot write', async () => {
    const path = saved('old', 'old.gml');
    await expect(writeGraph(graph, path, { plan: ['nobody'] })).rejects.toThrow(/no node "nobody"/);
    await expect(writeGraph(graph, path, { format: 'png' })).rejects.toThrow(/\.graphml or \.gexf/);
    expect(readFileSync(path, 'utf8')).toBe('old');
  });
});
