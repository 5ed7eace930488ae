import { defineSolver, soleBenefit } from '@eigenshield/core';
import { isGraph } from '@eigenshield/graphs';
import { netShieldPlus } from '@eigenshield/solver-netshield';
import { refine } from '@eigenshield/solver-spectral';

export const auto = defineSolver({
  name: 'auto',
  summary: 'Picks a pipeline of the other solvers to suit the graph and the question.',
  *search({ problem, run, front }) {
    const benefit = problem.objectives[soleBenefit(problem.objectives) ?? -1]?.name;
    if (benefit !== 'eigen-drop') {
      const general = isGraph(problem.subject) ? 'hybrid' : 'sms-emoa';
      const name = benefit === 'shield-value' ? 'qp' : general;
      yield* run([{ solver: { name, options: {} }, seeds: front() }]);
      return;
    }
    yield* run([{ solver: netShieldPlus(), share: 0.5 }]);
    yield* run([{ solver: refine(), seeds: front() }]);
  },
});
