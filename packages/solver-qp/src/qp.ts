import { defineSolver, roundCost } from '@eigenshield/core';
import { graphOf } from '@eigenshield/graphs';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import { QpBackend } from './backend.js';
import { backendOptions, chosenBackend } from './options.js';
import { Publisher } from './publisher.js';
import { shieldProblem } from './shield-problem.js';
import { verified } from './verification/verified.js';

export const qp = defineSolver({
  name: 'qp',
  summary: 'The exact Shield-value optimum, for k, a budget or the whole front.',
  options: backendOptions,
  needs: { eigen: EigenSolver, backend: QpBackend },
  *search(context, options) {
    const { problem, services, signal } = context;
    const pair = yield* leadingPair(services.eigen, graphOf(problem));
    const budget = problem.budget === undefined ? undefined : roundCost(problem.budget);
    const question = { ...shieldProblem(problem, pair), budget, count: problem.k };
    const publisher = new Publisher(context, question.tolerance);
    const { backend, maxNodes } = chosenBackend(context, options);
    const answer = yield* verified(backend).solve(question, {
      signal,
      note: context.note,
      maxNodes,
      improved: (interim) => publisher.interim(interim),
      searched: (nodes) => publisher.count(nodes),
    });
    yield* publisher.final(answer);
  },
});
