// Reads an edge list and runs NetShield with k = 100, at a tenth of the size and then in full.
// `npm run bench -- scale [NODES]`; a million by default, with five edges a node.
import { execFileSync } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { createEigenshield } from '@eigenshield/app';
import { createRandom } from '@eigenshield/core';
import {
  type Graph,
  type InterventionOptions,
  readGraph,
  type ReadOptions,
  sampleGraph,
} from '@eigenshield/graphs';
import { printTable, timed } from './support.js';

type Row = Record<string, string | number>;

const ITEMS: Record<string, ReadOptions & InterventionOptions> = {
  nodes: {},
  edges: { choose: 'edges' },
  'nodes, efficacy 0.7': { efficacy: 0.7 },
  'nodes, directed': { directed: true },
  'edges, directed': { directed: true, choose: 'edges' },
};

const [argument = '1000000', file, itemsWanted] = process.argv.slice(2);
if (argument === 'measure') console.log(JSON.stringify(await measure(file, itemsWanted)));
else await compareSizes(Number(argument));

async function compareSizes(largest: number): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'eigenshield-scale-'));
  const rows: Row[] = [];
  try {
    for (const model of ['barabasi-albert', 'erdos-renyi']) {
      for (const nodes of [Math.round(largest / 10), largest]) {
        const path = join(folder, 'edges.txt');
        const density: Record<string, number> =
          model === 'erdos-renyi' ? { edges: 5 * nodes } : { links: 5 };
        await pipeline(
          edgeList(sampleGraph(model, { nodes, ...density })),
          createWriteStream(path),
        );
        // A process of its own, so that its peak memory is that of the job alone.
        const command = [...process.execArgv, fileURLToPath(import.meta.url), 'measure', path];
        for (const items of model === 'erdos-renyi' ? ['nodes'] : Object.keys(ITEMS)) {
          const output = execFileSync(process.execPath, [...command, items], { encoding: 'utf8' });
          rows.push({ graph: model, items, ...(JSON.parse(output) as Row) });
        }
      }
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  printTable(rows);
}

/** With the nodes in random order, so that the file is no kinder to the cache than a real one. An edge goes
 * either way, so that as arcs they make cycles. */
function* edgeList({ ids, offsets, neighbours }: Graph): Generator<string> {
  const random = createRandom(1);
  const names = random.shuffle(ids);
  let text = '';
  for (const node of random.shuffle(ids.keys())) {
    for (const other of neighbours.subarray(offsets[node], offsets[node + 1])) {
      if (other > node) continue;
      const [source, target] = random.next() < 0.5 ? [node, other] : [other, node];
      text += `${names[source]}\t${names[target]}\n`;
    }
    if (text.length < 1 << 16) continue;
    yield text;
    text = '';
  }
  yield text;
}

async function measure(path: string, items: string): Promise<Row> {
  const { directed, ...intervention } = ITEMS[items];
  const read = await timed(() => readGraph(path, { directed }));
  const graph = read.value;
  const solved = await timed(
    () => createEigenshield().solve(graph, 'netshield', { ...intervention, k: 100 }).result,
  );
  return {
    nodes: graph.nodeCount.toLocaleString('en'),
    edges: graph.edgeCount.toLocaleString('en'),
    'read (s)': read.seconds.toFixed(2),
    'NetShield (s)': solved.seconds.toFixed(2),
    'peak memory (MiB)': Math.round(process.resourceUsage().maxRSS / 1024),
    'eigen-drop': solved.value.front[0].values['eigen-drop'].toFixed(6),
  };
}
