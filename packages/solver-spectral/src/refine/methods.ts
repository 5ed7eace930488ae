import type { Instance } from '../base/instance.js';
import { alternate } from './alternation.js';
import type { Methods } from './context.js';
import { type Annealing, denseSearch } from './dense-search.js';
import { itemAnnealer } from './items/annealer.js';
import { exchangeByEigenvectors } from './items/exchange.js';
import { itemPowerHeuristic } from './items/power-heuristic.js';
import { nodeAnnealer } from './nodes/annealer.js';
import { mutationSearch } from './nodes/mutation.js';
import { searchNeighbourhood } from './nodes/neighbourhood.js';
import { nodePowerHeuristic } from './nodes/power-heuristic.js';
import { LANES } from './nodes/power-matrix.js';
import { wholeGraph } from './nodes/subproblem.js';
import { sparseSearch } from './sparse-search.js';
import { DENSE, ITEMS, MUTATION, POWER, WORK } from './tuning.js';

/** The searches are the same for every kind of item. Whole nodes have quicker parts to put in them. */
export function methodsFor(instance: Instance): Methods {
  return instance.isWholeNodes ? methodsForWholeNodes(instance) : methodsForItems(instance);
}

function methodsForWholeNodes({ graph, productWork, wantsFront }: Instance): Methods {
  const { nodeCount } = graph;
  const solveWork = WORK.productsPerSolve * productWork;
  const { levels, passes } = POWER.fineScan(productWork);
  const work = levels * (solveWork + (passes * POWER.productsPerPass * productWork) / LANES);
  return {
    heuristic: nodePowerHeuristic,
    fineScan: { levels, passes, work },
    solveWork,
    unitWork: wantsFront
      ? Math.max(work, WORK.unitOfFront(nodeCount))
      : WORK.unit(nodeCount, productWork) / 2,
    search(context, task) {
      if (nodeCount > DENSE.mostNodes) return sparseSearch(context, searchNeighbourhood, task);
      const subproblem = wholeGraph(context);
      const annealing: Annealing = {
        annealerFor: (front) => nodeAnnealer(context, subproblem, front),
        runWork: DENSE.runWork(subproblem.items.length),
        freshShare: DENSE.freshShare,
      };
      const { range } = task;
      const anneal = denseSearch(context, annealing, range);
      if (!range) return anneal;
      const mutate = mutationSearch(context, range);
      const inTurn = alternate(context, range, [mutate, anneal]);
      const headStart = task.isFirstRound ? MUTATION.headStart(nodeCount) : 0;
      return () => (context.counter.spent < headStart ? mutate() : inTurn());
    },
  };
}

function methodsForItems(instance: Instance): Methods {
  const { graph, intervention, cycles, movable, productWork, wantsFront } = instance;
  // A group changes the inverse by one rank for each member, which is too many to try move by move.
  const size = cycles.hasNode.reduce((count, has) => count + has, 0);
  const isDense = size <= ITEMS.mostDenseNodes && intervention.choose !== 'groups';
  // A few groups may have many nodes, and a search should take less than trying every plan.
  const everyPlan = ITEMS.everyPlan(movable.length, productWork);
  const unitWork = Math.min(WORK.unit(graph.nodeCount, productWork), everyPlan);
  const { levels, productsPerPass, leastPasses, mostPasses } = ITEMS.fineScan;
  const workPerPass = levels * productsPerPass * productWork;
  const passes = Math.max(leastPasses, Math.min(mostPasses, Math.floor(unitWork / workPerPass)));
  const isWorthIt = !isDense && passes * workPerPass <= unitWork;
  return {
    heuristic: itemPowerHeuristic,
    fineScan: isWorthIt
      ? { levels, passes, work: passes * workPerPass }
      : { levels: 0, passes, work: 0 },
    solveWork: ITEMS.productsPerScoring * productWork,
    unitWork: wantsFront ? unitWork : unitWork / 2,
    search(context, task) {
      if (!isDense) return sparseSearch(context, exchangeByEigenvectors, task);
      const annealing: Annealing = {
        annealerFor: itemAnnealer(context),
        runWork: ITEMS.runWork(size),
        freshShare: ITEMS.freshShare,
      };
      return denseSearch(context, annealing, task.range);
    },
  };
}
