import { ArchiveFactory, provide, type ScoredPlan } from 'eigenshield';

// Keeps only the plan with the most benefit for its cost.
export default provide(ArchiveFactory, () => () => {
  const worth = ({ values: [cost, benefit] }: ScoredPlan) => (cost > 0 ? benefit / cost : 0);
  let best: ScoredPlan[] = [];
  return {
    plans: () => best,
    offer(scored) {
      if (best.some((held) => worth(held) >= worth(scored))) return false;
      best = [scored];
      return true;
    },
  };
});
