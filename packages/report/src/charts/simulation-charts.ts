import { endsEarly, type Simulation } from '@eigenshield/epidemics';
import { kindOf, wordsFor } from '../plans/items.js';
import { simulatedPlan } from '../text/simulation-words.js';
import { PLOT } from './axes.js';
import { type Chart, COLOURS } from './render.js';

const CURVES = [
  ['infected', 'Nodes infected at the time'],
  ['everInfected', 'Nodes infected so far'],
] as const;

/** A chart for each curve: the mean in its 95% band, without the plan and with it. */
export function simulationCharts(simulation: Simulation): { title: string; spec: Chart }[] {
  const { times, before, after, settings } = simulation;
  const scenarios = [
    { scenario: `none ${wordsFor(kindOf(settings)).done}`, outcome: before },
    ...(after ? [{ scenario: simulatedPlan(settings), outcome: after }] : []),
  ];
  const domain = scenarios.map(({ scenario }) => scenario);
  const timeTitle = endsEarly(simulation) ? 'Time (outbreaks go on past the end)' : 'Time';
  const legend = {
    title: null,
    labelLimit: 0,
    symbolSize: 300,
    symbolType: 'stroke',
    symbolStrokeWidth: 2,
  };
  const byScenario = { field: 'scenario', type: 'nominal', legend } as const;
  const colours = { ...byScenario, scale: { domain, range: [COLOURS[1], COLOURS[0]] } };

  return CURVES.filter(([curve]) => before[curve]).map(([curve, title]) => {
    const values = scenarios.flatMap(({ scenario, outcome }) =>
      (outcome[curve] ?? []).map((estimate, at) => ({ ...estimate, scenario, time: times[at] })),
    );
    const y = { type: 'quantitative', title } as const;
    const spec: Chart = {
      ...PLOT,
      height: 280,
      data: { values },
      encoding: {
        x: { field: 'time', type: 'quantitative', title: timeTitle, scale: { nice: false } },
      },
      layer: [
        {
          mark: { type: 'area', opacity: 0.2 },
          encoding: {
            y: { ...y, field: 'low' },
            y2: { field: 'high' },
            color: colours,
          },
        },
        {
          mark: { type: 'line', strokeWidth: 2 },
          encoding: {
            y: { ...y, field: 'mean' },
            color: colours,
            strokeDash: {
              ...byScenario,
              scale: { domain, range: [after ? [5, 2] : [1, 0], [1, 0]] },
            },
          },
        },
      ],
    };
    return { title, spec };
  });
}
