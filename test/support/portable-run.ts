// A program that runs both in Node and, bundled, in a browser.
import { createOptimiser } from '@eigenshield/core';
import { costsOf, fingerprint, sampleGraph } from '@eigenshield/graphs';
import { gaPlugin } from '@eigenshield/solver-ga';
import { hybridPlugin } from '@eigenshield/solver-hybrid';
import { netShieldPlugin } from '@eigenshield/solver-netshield';
import { qpPlugin } from '@eigenshield/solver-qp';
import { spectralSolverPlugin } from '@eigenshield/solver-spectral';
import { spectralPlugin } from '@eigenshield/spectral';

export async function solveKarate(solver, { abortAfter, ...options }) {
  const graph = sampleGraph('karate');
  const optimiser = createOptimiser({
    trusted: [
      spectralPlugin,
      hybridPlugin,
      spectralSolverPlugin,
      netShieldPlugin,
      qpPlugin,
      gaPlugin,
    ],
  });
  const problem = {
    size: graph.nodeCount,
    subject: graph,
    costs: costsOf(graph, 'degree'),
    objectives: ['cost', 'eigen-drop'],
  };
  const signal = abortAfter && AbortSignal.timeout(abortAfter);
  const { front, proven, stopped } = await optimiser.solve(problem, solver, { ...options, signal })
    .result;
  return { front, proven, stopped, fingerprint: fingerprint(graph) };
}
