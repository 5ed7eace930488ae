import type { GraphPlan } from '@eigenshield/results';
import { drawNetwork } from '../network/drawing.js';
import { finderOf } from '../plans/finders.js';
import { benefitsOf } from '../plans/front.js';
import { LAMBDA_NOISE, remainingLambda } from '../plans/remaining.js';
import { html, type Markup } from '../text/markup.js';
import {
  costUnit,
  counted,
  direction,
  exact,
  objectiveTitle,
  percent,
  rounded,
} from '../text/wording.js';
import type { ExplorerData } from './explorer-data.js';
import { type Figure, figures } from './parts.js';

const MOST_NODES_LISTED = 100;

/**
 * The parts of the page that show a plan, by the name of their slot. The page is saved with one
 * plan in them, and its script fills them again for any other.
 */
export function planView(
  data: ExplorerData,
  plan: GraphPlan,
): Record<'figures' | 'network' | 'nodes', Markup> {
  return {
    figures: figures([...sizeFigures(data, plan), ...effectFigures(data, plan)]),
    network: network(data, plan.nodes),
    nodes: html`${nodeList(data, plan.nodes)}
      <p class="quiet">${standing(data, plan)}</p>`,
  };
}

/** One line, for the slider to show and a screen reader to say. */
export function planCaption(data: ExplorerData, plan: GraphPlan): string {
  const place = `Plan ${exact(data.front.indexOf(plan) + 1)} of ${exact(data.front.length)}`;
  return `${place}: ${counted(plan.nodes.length, 'node')}, cost ${exact(plan.values.cost)}`;
}

function sizeFigures({ graph, cost }: ExplorerData, { nodes, values }: GraphPlan): Figure[] {
  return [
    [
      'Nodes to immunise',
      exact(nodes.length),
      `${percent(nodes.length / graph.nodes)} of ${exact(graph.nodes)}`,
    ],
    ['Cost', exact(values.cost), costUnit(cost)],
  ];
}

function effectFigures(data: ExplorerData, plan: GraphPlan): Figure[] {
  const [before, after] = [data.graph.lambda, remainingLambda(data, plan)];
  const others = benefitsOf(data)
    .filter(({ name }) => name !== 'eigen-drop' || after === undefined)
    .map((benefit): Figure => [
      objectiveTitle(benefit),
      rounded(plan.values[benefit.name]),
      direction(benefit),
    ]);
  if (before === null || after === undefined) return others;
  const change = (text: string): string =>
    before - after <= LAMBDA_NOISE * before ? 'unchanged' : text;
  return [
    [
      'Epidemic threshold',
      rounded(1 / after),
      after === 0 ? 'no contact is left to spread along' : change(`up from ${rounded(1 / before)}`),
    ],
    [
      'Remaining λ',
      rounded(after),
      change(`down ${rounded(before - after)} from ${rounded(before)}`),
    ],
    ...others,
  ];
}

function network({ drawing, graph }: ExplorerData, nodes: readonly string[]): Markup {
  if (!drawing) return html``;
  const drawn = new Set(drawing.nodes.map(({ id }) => id));
  const isWhole = drawn.size === graph.nodes && drawing.edges.length === graph.edges;
  const shown = nodes.filter((id) => drawn.has(id)).length;
  const part =
    drawn.size === graph.nodes
      ? `${exact(drawing.edges.length)} of the ${counted(graph.edges, 'contact')} are drawn.`
      : `This is a part of the network: ${exact(drawn.size)} of its ${counted(graph.nodes, 'node')}, ` +
        `with ${shown === nodes.length ? 'all' : exact(shown)} of those in this plan. ` +
        'It shows the nodes that plans choose most often, and some of their contacts.';
  return html`${drawNetwork(drawing, nodes)}
    <p class="key">
      <span class="key-immunised">immunised</span> <span class="key-other">not immunised</span>
      ${drawing.nodes.some(({ immune }) => immune) && html`<span class="key-immune">immune already</span>`}
      <span class="key-open">contact left open</span> <span class="key-cut">contact cut</span>
    </p>
    ${!isWhole && html`<p class="quiet">${part}</p>`}`;
}

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

function nodeList({ labels }: ExplorerData, nodes: readonly string[]): Markup {
  if (nodes.length === 0) return html`<p>None: this is the network as it is.</p>`;
  const labelOf = new Map(labels.map(({ id, label }) => [id, label]));
  const named = nodes
    .slice(0, MOST_NODES_LISTED)
    .map((id) => ({ id, name: labelOf.get(id) || id }))
    .sort((a, b) => inOrder(a.name, b.name));
  const items = named.map(({ id, name }) => {
    const hasNamesake = labels.some((other) => other.label === name && other.id !== id);
    return html`<li><bdi>${name}</bdi>${hasNamesake && html` <small>(${id})</small>`}</li>`;
  });
  const rest = nodes.length - items.length;
  return html`<ul class="nodes">
    ${items}${rest > 0 && html`<li class="rest">and ${exact(rest)} more, in the CSV</li>`}
  </ul>`;
}

/** Who found the plan, and how good it is known to be. */
function standing(data: ExplorerData, plan: GraphPlan): string {
  if (plan.nodes.length === 0) return '';
  const found = `Found by ${finderOf(plan)}.`;
  if (plan.proven) return `${found} Proven optimal.`;
  if (plan.bound === undefined) return `${found} Not proven optimal: a better plan may exist.`;
  const [{ name, sense }] = benefitsOf(data);
  return (
    `${found} Not proven optimal: its ${name} is ${rounded(plan.values[name])}, and the best ` +
    `possible is at ${sense === 'max' ? 'most' : 'least'} ${rounded(plan.bound)}.`
  );
}
