// A target against the two other ways to the same answer: a budget, and a plan picked from a front.
// Usage: targets.bench.ts [GRAPH…]. The front gets the time that the target took, on one worker.
import { createEigenshield } from '@eigenshield/app';
import { readGraph } from '@eigenshield/graph-io';
import { pickPlan } from '@eigenshield/report';
import { printTable, sharedPath } from './support.js';

const FILES = [
  'pandemic.gml',
  'erdos-renyi.gml',
  'day1.gml',
  'power.gml',
  'ca-GrQc.txt',
  'as-oregon1.txt',
];
const SHARES_OF_LAMBDA = [0.8, 0.5, 0.25];

const chosen = FILES.filter((file) => process.argv.slice(2).some((word) => file.startsWith(word)));
const app = createEigenshield({ workers: 1 });

const rows: Record<string, string | number>[] = [];
for (const file of chosen.length > 0 ? chosen : FILES) {
  const graph = await readGraph(sharedPath('graphs', file), { largestComponent: true });
  const whole = (await app.solve(graph, 'degree', { k: 0 }).result).graph.lambda!;
  for (const share of SHARES_OF_LAMBDA) {
    const lambda = share * whole;
    const { front, target, seconds } = await app.solve(graph, 'auto', { lambda }).result;
    const { cost } = front[0].values;
    const ofBudget = await app.solve(graph, 'auto', { budget: cost }).result;
    const ofFront = await app.solve(graph, 'auto', { seconds }).result;
    const isReached = ofFront.front.some(({ values }) => values['eigen-drop'] >= target!.value);
    rows.push({
      graph: file,
      'λ left': `${100 * share}%`,
      cost,
      'its lower bound': target?.costBound ?? '',
      'picked from a front': isReached ? pickPlan(ofFront, { lambda }).values.cost : 'none',
      seconds: seconds.toFixed(1),
      '÷ a budget run': (seconds / ofBudget.seconds).toFixed(2),
    });
  }
}
printTable(rows);
