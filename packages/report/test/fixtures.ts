import { type Graph, graphFromEdges } from '@eigenshield/graphs';
import { sketchNetwork } from '@eigenshield/report';
import type { GraphResult } from '@eigenshield/results';

export const plan = (nodes: string[], cost: number, drop: number, more = {}) => ({
  nodes,
  values: { cost, 'eigen-drop': drop },
  stage: 'chain/union/refine#2',
  ...more,
});

export const objective = (name: string, sense: 'min' | 'max') => ({ name, sense, tolerance: 0 });

export function resultOf(graph: Graph, lambda: number, front, more = {}): GraphResult {
  const summary = { nodes: graph.nodeCount, edges: graph.edgeCount, lambda };
  return {
    format: 1,
    version: '1.2.3',
    graph: { ...summary, weighted: false, fingerprint: 'feedbeef', source: 'ward.gml' },
    front,
    objectives: [objective('cost', 'min'), objective('eigen-drop', 'max')],
    settings: {
      solver: {
        name: 'chain',
        options: { stages: ['qp', { name: 'refine', options: { effort: 3 } }] },
      },
      objectives: [{ name: 'cost' }, { name: 'eigen-drop' }],
      seed: 4711,
      cost: 'degree',
      exclude: [],
    },
    labels: graph.ids.flatMap((id, at) =>
      graph.labels?.[at] ? [{ id, label: graph.labels[at] }] : [],
    ),
    network: sketchNetwork(graph, front),
    proven: false,
    evaluations: 10,
    seconds: 1,
    stopped: 'finished',
    notes: [],
    ...more,
  };
}

/** Five plans that leave λ = 10, 8, 4, 2 and 0. The third is the knee. */
export function fivePlans(labels = ['Ann', 'Bo', 'Cy', 'Di', 'Ed'], more = {}) {
  const edges = ['ab', 'ac', 'bc', 'bd', 'cd', 'de'].map((pair) => pair.split(''));
  const front = [
    plan([], 0, 0, { stage: 'chain', bound: 0, proven: true }),
    plan(['a'], 10, 2, { stage: 'chain/qp', bound: 2, proven: true }),
    plan(['b', 'c'], 20, 6, { bound: 7, proven: false }),
    plan(['a', 'b', 'd'], 60, 8, { bound: 9.5, proven: false }),
    plan(['a', 'b', 'c', 'd'], 100, 10, { bound: 10, proven: true }),
  ];
  return resultOf({ ...graphFromEdges(edges), labels }, 10, front, more);
}

export const awkwardNames = [
  '</script><script>document.title="taken"</script>',
  '=1+1',
  '<!--<script> & "Zoë", $& ',
  '<img src="x.png">',
  '__proto__',
];
