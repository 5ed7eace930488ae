import { defineSolver, z } from 'eigenshield';

export const randomWalk = defineSolver({
  name: 'random-walk',
  summary: 'Toggles a few nodes in one of the best plans so far.',
  options: z.strictObject({ toggles: z.int().positive().default(2) }),
  *search({ problem, random, front }, { toggles }) {
    while (true) {
      const plan = new Set(random.pick(front())?.plan);
      for (const node of random.shuffle(problem.candidates).slice(0, 1 + random.int(toggles))) {
        if (!plan.delete(node)) plan.add(node);
      }
      yield [problem.isFeasible([...plan]) ? [...plan] : []];
    }
  },
});
