import { test } from 'node:test';
import { solverChecks } from 'eigenshield/testing';
import { randomWalk } from './solver.js';

for (const { name, run } of solverChecks(randomWalk(), { plugins: [randomWalk] })) {
  await test(name, run);
}
