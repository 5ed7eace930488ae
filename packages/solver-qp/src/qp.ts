import { defineSolver, needsNoConstraints, type Question, roundCost } from '@eigenshield/core';
import { interventionOf, needsNetwork } from '@eigenshield/graphs';
import { initialSensitivity, SpectralRadius } from '@eigenshield/spectral';
import { QpBackend, type QpProblem } from './backend.js';
import { backendOptions, chosenBackend } from './options.js';
import { Reporter } from './reporter.js';
import { shieldProblem } from './shield-problem.js';
import { verified } from './verification/verified.js';

export const qp = defineSolver({
  name: 'qp',
  summary: 'The exact Shield-value optimum, for k, a budget or the whole front.',
  options: backendOptions,
  needs: { radius: SpectralRadius, backend: QpBackend },
  requires: [needsNetwork, needsNoConstraints],
  *search(context, options) {
    const { problem, services, signal } = context;
    const vectors = yield* initialSensitivity(services.radius, interventionOf(problem));
    const qpProblem = { ...shieldProblem(problem, vectors), ...constraintsOf(problem.question) };
    const reporter = new Reporter(context, qpProblem.tolerance);
    const { backend, maxNodes } = chosenBackend(context, options);
    const answer = yield* verified(backend).solve(qpProblem, {
      signal,
      note: context.note,
      maxNodes,
      improved: (interim) => reporter.interim(interim),
      searched: (nodes) => reporter.progress(nodes),
    });
    yield* reporter.final(answer);
  },
});

function constraintsOf(question: Question): Pick<QpProblem, 'budget' | 'count'> {
  switch (question.kind) {
    // The front holds the cheapest plan for any target, and its bounds prove that.
    case 'target':
    case 'front':
      return {};
    case 'k':
      return { count: question.k };
    case 'budget':
      return { budget: roundCost(question.budget) };
  }
}
