// Events a second, and whether time grows linearly with events, as graphs and runs grow.
import { createEigenshield } from '@eigenshield/app';
import { readGraph } from '@eigenshield/graph-io';
import { printTable, sharedPath } from './support.js';

const app = createEigenshield({ workers: 1 });
const rows = [];
for (const name of ['day1.gml', 'power.gml', 'as-oregon1.txt', 'email-enron.txt']) {
  const graph = await readGraph(sharedPath('graphs', name));
  // Two infections along a typical node's edges for each recovery: a large outbreak on any graph.
  const rates = { beta: graph.nodeCount / graph.edgeCount, gamma: 1 };
  const infected = graph.ids.filter((_, node) => node % 20 === 0);
  for (const model of ['sir', 'sis'] as const) {
    const runs = Math.ceil((model === 'sir' ? 1e6 : 5e4) / graph.nodeCount);
    const { settings } = await app.simulate(graph, { model, ...rates, infected, runs });
    // With the duration given, no pilot runs add to the time.
    const options = { model, ...rates, infected, duration: settings.duration };
    const few = await app.simulate(graph, { ...options, runs });
    const many = await app.simulate(graph, { ...options, runs: 10 * runs });
    rows.push({
      graph: name,
      model,
      events: many.events.toLocaleString('en'),
      'million events a second': (many.events / many.seconds / 1e6).toFixed(1),
      'time per event, against a tenth of the runs': (
        many.seconds /
        many.events /
        (few.seconds / few.events)
      ).toFixed(2),
    });
  }
}
printTable(rows);
