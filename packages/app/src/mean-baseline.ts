// One random plan can be far from the usual one, so chance is represented by the mean of many.
import { asksForFront, type GraphResult, type TestOutcome } from '@eigenshield/results';

type TestedFront = TestOutcome['baselines'][number]['front'];
type Values = TestedFront[number]['values'];

/**
 * The mean of several runs of a baseline, each by rising cost. It has an entry for each cost on the
 * result's front, or one entry for any other question. A run takes part with the plan within that
 * cost that looked best where it was made.
 */
export function meanFront(runs: readonly TestedFront[], found: GraphResult): TestedFront {
  const { front, settings, objectives } = found;
  const { name, sense } = objectives[1];
  const merit = ({ values }: TestedFront[number]): number =>
    sense === 'max' ? values[name] : -values[name];
  const costs = [...new Set(front.map(({ values }) => values.cost))];
  const onlyLimit = settings.k === undefined ? (settings.budget ?? costs[0]) : Infinity;

  return (asksForFront(settings) ? costs : [onlyLimit]).flatMap((limit) => {
    const affordable = runs.map((run) => run.filter(({ values }) => values.cost <= limit));
    // A noisy objective's front need not hold the empty plan.
    if (affordable.some((plans) => plans.length === 0)) return [];
    const chosen = affordable.map((plans) =>
      plans.reduce((best, plan) => (merit(plan) > merit(best) ? plan : best)),
    );
    const values = meanOf(chosen.map((plan) => plan.values));
    const tested = meanOf(chosen.map((plan) => plan.tested));
    const cost = limit === Infinity ? values.cost : limit;
    return [{ values: { ...values, cost }, tested: { ...tested, cost } }];
  });
}

function meanOf(all: readonly Values[]): Values {
  const mean = (name: string): number =>
    all.reduce((total, values) => total + values[name], 0) / all.length;
  return Object.fromEntries(Object.keys(all[0]).map((name) => [name, mean(name)]));
}
