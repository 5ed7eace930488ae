import { benefitsOf, type ScoredFront } from '../plans/front.js';
import { remainingLambda } from '../plans/remaining.js';
import { toCsv } from './to-csv.js';

/** One row for each plan. */
export function frontCsv(result: ScoredFront): string {
  const benefits = benefitsOf(result).map(({ name }) => name);
  const header = ['cost', ...benefits, 'lambda', 'threshold', 'bound', 'proven', 'stage', 'nodes'];
  const rows = result.front.map((plan) => {
    const lambda = remainingLambda(result, plan);
    return [
      plan.values.cost,
      ...benefits.map((name) => plan.values[name]),
      lambda,
      lambda === undefined ? undefined : 1 / lambda,
      plan.bound,
      plan.proven ?? false,
      plan.stage,
      plan.nodes.map(toWord).join(' '),
    ];
  });
  return toCsv([header, ...rows]);
}

/** Spaces part the ids, so any but a plain one is written as a JSON string. */
function toWord(id: string): string {
  return /^[\p{L}\p{N}_][\p{L}\p{N}_.:/-]*$/u.test(id) ? id : JSON.stringify(id);
}
