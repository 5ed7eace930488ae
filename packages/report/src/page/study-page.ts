import {
  type GraphOutcome,
  hasMissed,
  rankSolvers,
  solverNames,
  type SolverOutcome,
  type StudyResult,
  withSharedProofs,
} from '@eigenshield/study';
import { convergenceChart, hasTraces } from '../charts/convergence-chart.js';
import { shortfallChart } from '../charts/shortfall-chart.js';
import { frontChart } from '../charts/front-chart.js';
import { planChart } from '../charts/plan-chart.js';
import { renderChart } from '../charts/render.js';
import {
  attainmentChart,
  bestPlanMarks,
  hasAttainment,
  runsChart,
} from '../charts/study-charts.js';
import { wordsFor } from '../plans/items.js';
import { kneeOf } from '../plans/targets.js';
import { type Content, html, type Markup } from '../text/markup.js';
import { counted, networkName, roughly } from '../text/wording.js';
import { background, graphFacts, pipeline, settingsFacts, termsFor } from './background.js';
import type { Page } from './document.js';
import { explorer } from './explorer.js';
import { chart, facts, notices } from './parts.js';
import { hasMisses, measureName } from '../text/summary-table.js';
import { mediansTable, summarySection, testsTable } from './study-tables.js';

export async function studyPage(study: StudyResult): Promise<Page> {
  const { graphs, settings, stopped, version } = study;
  const names = solverNames(study);
  const outcomes = graphs.flatMap(({ solvers }) => solvers);
  const solvers = new Map(outcomes.map((outcome) => [outcome.name, outcome]));
  const runs = outcomes.reduce((sum, outcome) => sum + outcome.runs.length, 0);
  const sections: Markup[] = [];
  for (const outcome of graphs) sections.push(await section(outcome, names, settings?.efficacy));
  const { noun, verb } = wordsFor(settings?.choose);
  const hasFronts = graphs.some(({ measure }) => measure === 'hypervolume');
  const where = graphs.length === 1 ? graphs[0].name : counted(graphs.length, 'network');
  return {
    title: `${counted(names.length, 'solver')} compared on ${networkName({ source: where })}`,
    summary: html`A solver is a method of choosing which ${noun}s to ${verb}. This study made
    ${counted(runs, 'run')}. ${names.length > 1 && standings(graphs)}`,
    body: [
      notices([
        stopped !== 'finished' && 'The study was cut short: these are the runs that finished.',
        ...study.notes,
      ]),
      runs > 0 && summarySection(study),
      sections,
      background(
        [
          ...termsFor(settings),
          graphs.some((outcome) => kneeOf(outcome)) && 'Knee',
          'Mean rank',
          hasFronts && 'Hypervolume',
          hasFronts && 'IGD+, epsilon',
          graphs.some(({ test }) => test) && 'Test network',
        ],
        [
          ['Solvers', [...solvers.values()].map(recipe)],
          ...(settings ? settingsFacts(settings) : []),
          ['Runs', 'The limits hold for each run. A solver’s seeds count up from the one above.'],
          [
            'Networks',
            graphs.length > 1 &&
              'Any costs, exclusions and immune nodes above are the first network’s.',
          ],
          ['Time', `${roughly(study.seconds)} s`],
          ['Version', version && `Eigenshield ${version}`],
        ],
      ),
    ],
  };
}

const list = new Intl.ListFormat('en-GB');

/** Who led where, the graphs with the same leaders in one sentence. */
function standings(graphs: readonly GraphOutcome[]): Markup[] {
  const leaders = graphs.map((outcome) => list.format(leadersOn(outcome)));
  return [...new Set(leaders)].map((names) => {
    const led = graphs.filter((_, at) => leaders[at] === names);
    const where = list.format(led.map(({ name }) => networkName({ source: name })));
    if (names === '') {
      return html`On ${where}, <strong>no solver met the target</strong> in more than half of its
        runs. `;
    }
    return html`On ${where}, <strong>${names}</strong> had the best median ${measureName(led[0])}. `;
  });
}

function leadersOn(outcome: GraphOutcome): string[] {
  const ranked = rankSolvers({ graphs: [outcome] });
  return ranked.filter(({ cells }) => cells[0]?.isBest).map(({ solver }) => solver);
}

function recipe({ name, solver, from = [] }: SolverOutcome): Markup {
  const start = from.length > 0 && html`<small>starts from ${list.format(from)}</small>`;
  return html`<div class="recipe">
    ${name !== solver.name && name}${pipeline([solver])}${start}
  </div>`;
}

async function section(outcome: GraphOutcome, names: string[], efficacy?: number): Promise<Markup> {
  const { cost } = outcome;
  // Whatever stage within a solver found a plan, a study credits the solver. In an older file each
  // plan has only its own solver's proof.
  const best = {
    ...outcome,
    front: withSharedProofs(outcome).map((plan) => ({ ...plan, foundBy: plan.solver })),
  };
  const hasCurves = hasAttainment(outcome);
  const spec = hasCurves
    ? attainmentChart(best, cost, names, bestPlanMarks(best))
    : best.front.length === 1
      ? planChart(best, best.front[0])
      : frontChart(best, cost);
  const picture = chart(await renderChart(spec), 'The best plans of all runs');
  const tested = outcome.test ? graphFacts(outcome.test.graph)[0][1] : undefined;
  const networks = facts([...graphFacts(outcome.graph), ['Test network', tested]]);
  return html`<section>
    <h2>${networkName({ source: outcome.name })}</h2>
    <p class="quiet">
      ${
        hasCurves
          ? 'Attainment curves: a line is what most of a solver’s runs reached, and its band runs from what all of them reached to what any did. The dots are the best plans of all runs: click one.'
          : bestPlanCaption(outcome)
      }
    </p>
    ${await explorer(best, { cost, efficacy, target: outcome.target }, picture)}
    <div class="card">
      <div class="columns">
        ${hasCurves && (await shortfall(outcome, names))}
        <div>${await spread(outcome, names)} ${hasCurves && networks}</div>
        ${!hasCurves && networks}
      </div>
      ${hasTraces(outcome) && (await convergence(outcome, names))} ${mediansTable(outcome)}
      ${outcome.tests.length > 0 && testsTable(outcome.tests)}
    </div>
  </section>`;
}

function bestPlanCaption({ target, solvers }: GraphOutcome): Content {
  if (target === undefined) return 'The best that any run found.';
  const runs = solvers.flatMap((solver) => solver.runs);
  if (!runs.every(hasMissed)) return 'The cheapest plan that any run found to meet the target.';
  const isUnreachable = runs.some((run) => run.target?.unreachable);
  return html`<strong>${isUnreachable ? 'No plan can meet' : 'No run met'} the target.</strong> This
    is the nearest plan found.`;
}

async function spread(outcome: GraphOutcome, names: string[]): Promise<Content> {
  if (outcome.solvers.every(({ runs }) => runs.every(hasMissed))) return false;
  const picture = await renderChart(runsChart(outcome, names));
  return html`${chart(picture, `Each run’s ${measureName(outcome)}, as in the table`)}
    <p class="quiet">
      ${hasMisses(outcome) ? 'A dot for each run that met the target. Where most did, a tick marks the median of all runs.' : 'A dot for each run, and a tick at the median.'}
    </p>`;
}

async function shortfall(outcome: GraphOutcome, names: string[]): Promise<Markup> {
  const picture = await renderChart(shortfallChart(outcome, names));
  return html`<div>
    ${chart(picture, 'Each solver’s shortfall from the best plans of all runs, by cost')}
    <p class="quiet">
      How far the plans that most of a solver’s runs reached fall short of the best of all runs.
      Lower is better.
    </p>
  </div>`;
}

async function convergence(outcome: GraphOutcome, names: string[]): Promise<Markup> {
  const pictures = [];
  for (const work of ['seconds', 'evaluations'] as const) {
    const picture = await renderChart(convergenceChart(outcome, names, work));
    pictures.push(chart(picture, `Each solver’s ${measureName(outcome)} against ${work}`));
  }
  return html`<h3>Convergence</h3>
    <div class="columns">${pictures}</div>
    <p class="quiet">
      What most of a solver’s runs had reached; a dot marks the end of the longest. A simulated
      objective is scored afresh at the end, where its line may jump.
      ${outcome.target !== undefined && 'A line starts when most of them have met the target.'} An
      evaluation is a plan that a solver hands in. Those of auto, refine, exact and local-search do
      not count their inner search, which tries far more plans, so compare them with others by
      seconds.
    </p>`;
}
