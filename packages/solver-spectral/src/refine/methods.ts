import type { Instance } from '../base/instance.js';
import { annealer } from './annealer.js';
import type { Methods } from './context.js';
import { type Annealing, denseSearch } from './dense-search.js';
import { itemAnnealer } from './items/annealer.js';
import { exchangeItems } from './items/exchange.js';
import { itemPowerHeuristic } from './items/power-heuristic.js';
import { searchNeighbourhood } from './neighbourhood.js';
import { powerHeuristic } from './power-heuristic.js';
import { sparseSearch } from './sparse-search.js';
import { wholeGraph } from './subproblem.js';
import { DENSE, ITEMS } from './tuning.js';

/** The searches are the same for every kind of item. Whole nodes have quicker parts to put in them. */
export function methodsFor({ isWholeNodes, graph, intervention, cycles }: Instance): Methods {
  if (isWholeNodes) {
    return {
      heuristic: powerHeuristic,
      scansFinely: true,
      search(context, range) {
        if (graph.nodeCount > DENSE.mostNodes)
          return sparseSearch(context, searchNeighbourhood, range);
        const subproblem = wholeGraph(context);
        const annealing: Annealing = {
          annealerFor: (front) => annealer(context, subproblem, front),
          runWork: DENSE.runWork(subproblem.nodes.length),
          freshShare: DENSE.freshShare,
        };
        return denseSearch(context, annealing, range);
      },
    };
  }
  // A group changes the inverse by one rank for each member, which is too many to try move by move.
  const size = cycles.hasNode.reduce((count, has) => count + has, 0);
  const isDense = size <= ITEMS.mostDenseNodes && intervention.choose !== 'groups';
  return {
    heuristic: itemPowerHeuristic,
    scansFinely: !isDense,
    search(context, range) {
      if (!isDense) return sparseSearch(context, exchangeItems, range);
      const annealing: Annealing = {
        annealerFor: itemAnnealer(context),
        runWork: ITEMS.runWork(size),
        freshShare: ITEMS.freshShare,
      };
      return denseSearch(context, annealing, range);
    },
  };
}
