import {
  defineSolver,
  interventionOf,
  needsBenefit,
  needsNetwork,
  SpectralRadius,
} from 'eigenshield';

export const steepest = defineSolver({
  name: 'steepest',
  summary: 'Keeps taking the item that lowers λ most, to first order.',
  requires: [needsNetwork, needsBenefit('eigen-drop')],
  needs: { radius: SpectralRadius },
  *search({ problem, services }) {
    const kernel = services.radius.open(interventionOf(problem));
    for (let plan: number[] = []; ;) {
      const { gains } = yield* kernel.estimate(plan);
      const fits = (item: number) => !plan.includes(item) && problem.isFeasible([...plan, item]);
      const best = problem.candidates.toSorted((a, b) => gains[b] - gains[a]).find(fits);
      if (best === undefined) return;
      plan = [...plan, best];
      yield [plan];
    }
  },
});
