// The recomputed greedy on edges and on arcs, beside scipy: `npm run bench -- greedy`.
import { remainingLambda } from '@eigenshield/report';
import { median, printTable, runPeer, sharedPath, timed } from './support.js';

// The bundle that users run. From the source, tsx's wrappers slow the short steps.
const bundle = new URL('../dist/index.js', import.meta.url).href;
const { createEigenshield, readGraph } = (await import(
  bundle
)) as typeof import('../packages/app/src/entries/index.js');

const RUNS = 5;
const CASES = [
  { file: 'as-oregon1.txt', choose: 'edges', k: 1000, directed: false },
  { file: 'ca-GrQc.txt', choose: 'edges', k: 1000, directed: false },
  { file: 'wiki-Vote.txt', choose: 'nodes', k: 200, directed: true },
] as const;

const rows = [];
for (const { file, choose, k, directed } of CASES) {
  const graph = await readGraph(sharedPath('graphs', file), { directed });
  const task = { k, directed, offsets: [...graph.offsets], neighbours: [...graph.neighbours] };
  const ours = [];
  const theirs = [];
  for (let run = 0; run < RUNS; run++) {
    // A copy, so that no run finds anything already computed.
    ours.push(
      await timed(
        () => createEigenshield().solve({ ...graph }, 'netshield-plus', { choose, k }).result,
      ),
    );
    theirs.push(runPeer<{ lambda: number; seconds: number }>('first_order_greedy.py', task));
  }
  const [ourSeconds, theirSeconds] = [ours, theirs].map((runs) =>
    median(runs.map(({ seconds }) => seconds)),
  );
  rows.push({
    graph: `${file}${directed ? ', directed' : ''}`,
    items: `${k} ${choose}`,
    'λ left': remainingLambda(ours[0].value, ours[0].value.front[0])!.toFixed(6),
    "scipy's": theirs[0].lambda.toFixed(6),
    seconds: ourSeconds.toFixed(2),
    "scipy's seconds": theirSeconds.toFixed(2),
    'times faster': (theirSeconds / ourSeconds).toFixed(1),
  });
}
console.log(`The median of ${RUNS} whole solves, without reading the file.\n`);
printTable(rows);
