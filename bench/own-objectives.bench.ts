// What it costs to score a plan outside, and how well auto does on an objective that it does not know.
import { createEigenshield } from '@eigenshield/app';
import { chain, defineObjective, defineSolver, type Plan } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { sampleGraph } from '@eigenshield/graphs';
import type { SolveOptions } from '@eigenshield/results';
import { smsEmoa } from '@eigenshield/solver-ga';
import { adaptiveDegree } from '@eigenshield/solver-netshield';
import { median, printTable, sharedPath } from './support.js';

const PLANS = 5000;
const ROUNDS = 3;

/** It does nothing but the protocol. */
const IDLE_SIMULATOR = `
import json, sys
sys.stdin.readline()
for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], "value": len(request["nodes"])}), flush=True)`;

const size = (name: string, evaluate: (plan: Plan) => Promise<number> | number) =>
  defineObjective({ name, summary: '', sense: 'max', create: () => ({ evaluate }) });

const oneByOne = defineSolver({
  name: 'one-by-one',
  summary: 'Yields new plans singly, so that each waits for a whole round trip.',
  *search({ problem, random }) {
    for (;;) yield [random.shuffle(problem.candidates).slice(0, 10)];
  },
});

const app = createEigenshield({
  plugins: [
    size('plain', (plan) => plan.length),
    size('async', async (plan) => plan.length),
    oneByOne,
  ],
  simulator: [process.env.PYTHON ?? 'python3', '-c', IDLE_SIMULATOR],
  workers: 1,
});

const times: Record<string, number[]> = { plain: [], async: [], simulator: [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const objective of Object.keys(times)) {
    const options = { objective, evaluations: PLANS };
    const { seconds } = await app.solve(sampleGraph('karate'), oneByOne(), options).result;
    times[objective].push((1000 * seconds) / PLANS);
  }
}
printTable(
  Object.entries(times).map(([objective, each]) => ({
    objective,
    'ms for each plan': median(each).toFixed(3),
    '÷ plain': (median(each) / median(times.plain)).toFixed(1),
  })),
);

const power = await readGraph(sharedPath('graphs', 'power.gml'));
const half = power.nodeCount / 2;
const runs: [string, Parameters<typeof app.solve>[1], SolveOptions][] = [
  ['adaptive-degree, then sms-emoa', chain(adaptiveDegree(), smsEmoa()), {}],
  ['the same, --time 10', chain(adaptiveDegree(), smsEmoa()), { seconds: 10 }],
  ['auto', 'auto', {}],
  ['auto --time 10', 'auto', { seconds: 10 }],
  ['auto --target', 'auto', { target: half }],
];
const rows = [];
for (const [name, solver, options] of runs) {
  const results = [];
  for (const seed of [1, 2, 3]) {
    const problem = { objective: 'largest-component', cost: 'unit', seed, ...options } as const;
    results.push(await app.solve(power, solver, problem).result);
  }
  const needed = results.map(
    ({ front }) => front.find(({ values }) => values['largest-component'] <= half)?.nodes.length,
  );
  const seconds = median(results.map((result) => result.seconds)).toFixed(1);
  rows.push({ solver: name, 'nodes to halve it, by seed': needed.join(', '), seconds });
}
printTable(rows);
