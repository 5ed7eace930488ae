// What it costs to score a plan outside.
import { createEigenshield } from '@eigenshield/app';
import { defineObjective, defineSolver, type Plan } from '@eigenshield/core';
import { sampleGraph } from '@eigenshield/graphs';
import { median, printTable } from './support.js';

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
