import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { benefitsOf } from '../plans/front.js';
import { baselinePlanFor, scalesOf } from '../plans/tested.js';
import { counted, share } from './wording.js';

export interface TestTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly caption: string;
}

/** The first benefit of some plans on both networks, and that of the baselines on the test network. */
export function testTable(
  result: GraphResult,
  plans: readonly GraphPlan[],
  format: (value: number) => string,
): TestTable {
  const { baselines } = result.test!;
  const [benefit] = benefitsOf(result);
  const scales = scalesOf(result, benefit);
  const cell = (values: GraphPlan['tested'], scale: number | undefined): string => {
    if (!values) return '';
    const value = values[benefit.name];
    return scale ? `${format(value)} (${share(value / scale)})` : format(value);
  };
  const rows = plans.map((plan) => [
    String(plan.values.cost),
    cell(plan.values, scales?.planned),
    cell(plan.tested, scales?.tested),
    ...baselines.map((each) => cell(baselinePlanFor(result, each, plan)?.tested, scales?.tested)),
  ]);
  const names = baselines.map(({ solver }) => solver);
  const caption = [
    scales
      ? `Each figure is the ${benefit.name}, with its share of that network's λ.`
      : `Each figure is the ${benefit.name}. The two networks can differ in it without any plan.`,
    baselinesText(result, baselines),
  ];
  return {
    header: ['cost', 'as planned', 'tested', ...names],
    rows,
    caption: caption.filter(Boolean).join(' '),
  };
}

/** How the baselines' plans came about, or nothing if there are none. */
export function baselinesText(
  result: GraphResult,
  baselines: readonly { readonly solver: string; readonly draws?: number }[],
): string {
  if (baselines.length === 0) return '';
  const names = new Intl.ListFormat('en-GB').format(baselines.map(({ solver }) => solver));
  return [
    `The plans of ${names} were made from the same network as these, ${limitOf(result)}, and tested alike.`,
    ...baselines.flatMap(({ solver, draws }) =>
      draws ? [`For ${solver} it is the mean of ${draws} draws.`] : [],
    ),
  ].join(' ');
}

function limitOf({ settings: { k, budget } }: GraphResult): string {
  if (k !== undefined) return `with up to ${counted(k, 'item')}`;
  return budget === undefined ? 'at no greater cost' : 'within the same budget';
}
