import {
  earlyEndNotes,
  type Estimate,
  type SimulationOutcome,
  type Simulation,
} from '@eigenshield/epidemics';
import { renderChart } from '../charts/render.js';
import { simulationCharts } from '../charts/simulation-charts.js';
import { simulationCsv } from '../csv/simulation-csv.js';
import { itemCount, itemNames, kindOf, wordsFor } from '../plans/items.js';
import { html, type Markup } from '../text/markup.js';
import { firstInfected, simulatedPlan } from '../text/simulation-words.js';
import {
  counted,
  exact,
  networkName,
  objectiveTitle,
  percent,
  roughly,
  rounded,
} from '../text/wording.js';
import { background, folded, graphFacts, planTerms } from './background.js';
import type { Page } from './document.js';
import { chart, csvLink, type Figure, figures, notices } from './parts.js';

export async function simulationPage(simulation: Simulation): Promise<Page> {
  const { graph, settings, runs } = simulation;
  const isSir = settings.model === 'sir';
  const model = isSir ? 'SIR' : 'SIS';
  const charts = await Promise.all(
    simulationCharts(simulation).map(async ({ title, spec }) =>
      chart(await renderChart(spec), `${title}, over time`),
    ),
  );
  const { efficacy } = settings;
  const { noun, done } = wordsFor(kindOf(settings));
  const along = `along each contact${graph.directed ? ', in its direction' : ''}${graph.weighted ? ', times its weight' : ''}`;
  // An older file lacks the note on curves that end early.
  const notes = new Set([...simulation.notes, ...earlyEndNotes(simulation)]);
  return {
    title: `A simulated ${model} epidemic in ${networkName(graph)}`,
    summary: finding(simulation),
    body: [
      notices([...notes]),
      html`<section class="card" aria-label="The course of the epidemic">
        ${figures(outcomeFigures(simulation))}
        <div class="columns">
          ${charts}
          <div>
            <p class="quiet">
              A line is the mean of ${counted(runs, 'run')}. Bands and brackets are 95% confidence
              intervals for the mean: single outbreaks vary much more. The intervals can be too
              narrow where only a few runs have a large outbreak. Time is in the unit of the two
              rates.
            </p>
            <p class="downloads">
              ${csvLink('Download the curves (CSV)', 'curves.csv', simulationCsv(simulation))}
            </p>
          </div>
        </div>
      </section>`,
      background(
        [
          ...planTerms({ choose: kindOf(settings), efficacy, directed: graph.directed }),
          model,
          'Epidemic threshold',
          'λ',
        ],
        [
          ...graphFacts(graph),
          ['Infection rate', `${exact(settings.beta)} ${along}`],
          ['Recovery rate', exact(settings.gamma)],
          [
            'First infected',
            settings.infected
              ? folded(settings.infected)
              : `in each run, ${firstInfected(settings)}`,
          ],
          ['Immune already', settings.immune && folded(settings.immune)],
          [
            objectiveTitle({ name: done }),
            itemCount(settings) > 0 ? folded(itemNames(settings, graph.directed), noun) : 'none',
          ],
          ['Groups by', settings.groups && settings.groupBy],
          ['Efficacy', efficacy && `${exact(100 * efficacy)}%`],
          ['Duration', !isSir && exact(settings.duration)],
          ['Runs', exact(runs)],
          ['Seed', settings.seed],
          ['Version', `Eigenshield ${simulation.version}`],
        ],
      ),
    ],
  };
}

/** SIR's harm is a number of nodes, and SIS's a share of them. */
function harmOf({ finalSize, prevalence }: SimulationOutcome): Estimate {
  return finalSize ?? prevalence ?? { mean: NaN, low: NaN, high: NaN };
}

function finding({ settings, graph, before, after }: Simulation): Markup {
  const isSir = settings.model === 'sir';
  const harm = (outcome: SimulationOutcome): Markup =>
    html`<strong>${(isSir ? roughly : percent)(harmOf(outcome).mean)}</strong>`;
  const nodes = counted(graph.nodes, 'node');
  const without = isSir
    ? html`an outbreak infects ${harm(before)} of the ${nodes} on average`
    : html`${harm(before)} of the ${nodes} are infected at a time, on average from time
      ${exact(settings.duration / 2)} to ${exact(settings.duration)}`;
  const start = settings.immune
    ? `just the ${counted(settings.immune.length, 'node')} immune already`
    : `none ${wordsFor(kindOf(settings)).done}`;
  return html`With ${start}, ${without}.
  ${after && html`With <strong>${simulatedPlan(settings)}</strong>${settings.immune && ' as well'}, that is ${harm(after)}.`}`;
}

function outcomeFigures({ settings, graph, before, after, averted }: Simulation): Figure[] {
  const [unit, format] =
    settings.model === 'sir' ? ['nodes ever infected', roughly] : ['of nodes infected', percent];
  const figure = (name: string, estimate: Estimate | undefined, what = unit): Figure[] =>
    estimate
      ? [
          [
            name,
            format(estimate.mean),
            `${what} (${format(estimate.low)}\u00a0to\u00a0${format(estimate.high)})`,
          ],
        ]
      : [];
  return [
    ...figure(`None ${wordsFor(kindOf(settings)).done}`, harmOf(before)),
    ...figure('With the plan', after && harmOf(after)),
    ...figure('Averted', averted, settings.model === 'sir' ? 'infections' : 'of nodes'),
    ...figure(
      `Lasts to time ${exact(settings.duration)}`,
      (after ?? before).survival,
      after ? 'of runs with the plan' : 'of runs',
    ),
    ['Infection/recovery ratio', rounded(settings.beta / settings.gamma), thresholdText(graph)],
  ];
}

function thresholdText({ lambda, directed }: Simulation['graph']): string {
  if (lambda === null) return '';
  if (lambda > 0) return `the threshold without a plan is ${rounded(1 / lambda)}`;
  return directed
    ? 'with no cycle every outbreak ends, but it can still be large'
    : 'there is no contact to spread along';
}
