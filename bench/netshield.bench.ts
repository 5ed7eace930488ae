// NetShield+ with batch 1 beside scipy: `npm run bench -- netshield [GRAPH [K]]`.
import { createEigenshield } from '@eigenshield/app';
import { readGraph } from '@eigenshield/graph-io';
import { median, printTable, runPeer, sharedPath, timed } from './support.js';

const RUNS = 3;
const graphs = ['email-enron.txt', 'as-oregon1.txt', 'wiki-Vote.txt', 'ca-GrQc.txt', 'power.gml'];
const [wanted = '', kText = '200'] = process.argv.slice(2);
const k = Number(kText);

const rows = [];
for (const file of graphs.filter((name) => name.includes(wanted))) {
  const graph = await readGraph(sharedPath('graphs', file));
  const task = { k, offsets: [...graph.offsets], neighbours: [...graph.neighbours] };
  const ours = [];
  const theirs = [];
  for (let run = 0; run < RUNS; run++) {
    // A copy, so that no run finds the first eigenpair already computed.
    ours.push(
      await timed(() => createEigenshield().solve({ ...graph }, 'netshield-plus', { k }).result),
    );
    theirs.push(runPeer<{ drop: number; seconds: number }>('netshield_plus.py', task));
  }
  const [ourSeconds, theirSeconds] = [ours, theirs].map((runs) =>
    median(runs.map(({ seconds }) => seconds)),
  );
  rows.push({
    graph: file,
    'eigen-drop': ours[0].value.front[0].values['eigen-drop'].toFixed(6),
    "scipy's": theirs[0].drop.toFixed(6),
    seconds: ourSeconds.toFixed(2),
    "scipy's seconds": theirSeconds.toFixed(2),
    'times faster': (theirSeconds / ourSeconds).toFixed(1),
  });
}
console.log(`k = ${k}; the median of ${RUNS} whole solves, without reading the file.\n`);
printTable(rows);
