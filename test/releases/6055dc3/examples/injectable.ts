import {
  defineObjective,
  defineService,
  EigenSolver,
  type Graph,
  graphOf,
  type Work,
} from 'eigenshield';
import { ContainerModule, inject, injectable } from 'inversify';

@injectable()
export class EigenCentrality {
  constructor(@inject(EigenSolver) private readonly eigen: EigenSolver) {}

  *of(graph: Graph): Work<Float64Array> {
    return (yield* this.eigen.open(graph).pair([])).vector;
  }
}

export const Centrality = defineService<EigenCentrality>('centrality');

export const centralityService = new ContainerModule(({ bind }) => {
  bind(Centrality).to(EigenCentrality).inSingletonScope();
});

export const centralityHeld = defineObjective({
  name: 'centrality-held',
  summary: 'The sum of the centralities of the immunised nodes.',
  sense: 'max',
  needs: { centrality: Centrality },
  *create({ problem, services }) {
    const scores = yield* services.centrality.of(graphOf(problem));
    return { evaluate: (plan) => plan.reduce((sum, node) => sum + scores[node], 0) };
  },
});
