import {
  type GraphOutcome,
  measuredObjective,
  type PairTest,
  type Spread,
} from '@eigenshield/study';
import { html, type Markup } from '../text/markup.js';
import { objectiveTitle, percent, roughly, rounded } from '../text/wording.js';
import { table } from './parts.js';

/** What the solvers are compared on. */
export function measureName(outcome: GraphOutcome): string {
  return measuredObjective(outcome)?.name ?? 'hypervolume';
}

export function mediansTable(outcome: GraphOutcome): Markup {
  const withQuartiles = (spread?: Spread): Markup | undefined =>
    spread &&
    html`${rounded(spread.median)}
      <small>(${rounded(spread.lowerQuartile)} to ${rounded(spread.upperQuartile)})</small>`;
  const rows = outcome.solvers.map(({ name, runs, statistics }) => [
    name,
    runs.length,
    withQuartiles(statistics[outcome.measure]),
    ...(['igdPlus', 'epsilon', 'evaluations', 'seconds'] as const).map((key) =>
      (key === 'evaluations' ? rounded : roughly)(statistics[key].median),
    ),
  ]);
  const measure = `${objectiveTitle({ name: measureName(outcome) })} (quartiles)`;
  const header = ['Solver', 'Runs', measure, 'IGD+', 'Epsilon', 'Evaluations', 'Seconds'];
  return html`<h3>Medians over the runs</h3>
    ${table('Each solver’s medians', header, rows)}`;
}

export function testsTable(pairs: readonly PairTest[]): Markup {
  const rows = pairs.map(({ solvers: [first, second], effect, p }) => [
    `${first} against ${second}`,
    percent(effect),
    p < 0.001 ? '< 0.001' : p.toFixed(3),
  ]);
  return html`<details>
    <summary>Could the differences be chance?</summary>
    ${table('Tests between solvers', ['Pair', 'How often the first wins', 'p'], rows)}
    <p class="quiet">
      Two-sided rank-sum tests, not corrected for the number of pairs. A small p means that chance
      would seldom give so large a difference. A tie counts as half a win.
    </p>
  </details>`;
}
