import type { GraphPlan } from '@eigenshield/results';
import type { Drawing } from '../network/canvas.js';
import { drawNetwork, edgeTest } from '../network/drawing.js';
import { kindOf, wordsFor } from '../plans/items.js';
import { html, type Markup } from '../text/markup.js';
import { counted, exact } from '../text/wording.js';
import type { ExplorerData } from './explorer-data.js';

/** The drawing of a plan, with its key, and what it leaves out. */
export function networkView({ drawing, graph, efficacy }: ExplorerData, plan: GraphPlan): Markup {
  if (!drawing) return html``;
  const { done } = wordsFor(kindOf(plan));
  const hasImmune = drawing.nodes.some(({ immune }) => immune);
  const cut = efficacy === undefined ? 'contact cut' : 'contact weakened';
  // The contacts of the immune are faded too, and are wholly gone whatever the efficacy.
  const faded = plan.edges
    ? hasImmune && 'contact of the immune'
    : `${cut}${hasImmune && efficacy !== undefined ? ', or of the immune' : ''}`;
  const isWhole = drawing.nodes.length === graph.nodes && drawing.edges.length === graph.edges;
  return html`${drawNetwork(drawing, plan, efficacy)}
    <p class="key">
      ${!plan.edges && html`<span class="key-immunised">${done}</span> <span class="key-other">not ${done}</span>`}
      ${hasImmune && html`<span class="key-immune">immune already</span>`}
      <span class="key-open">contact left open</span>
      ${plan.edges && html`<span class="key-planned">${cut}</span>`}
      ${faded && html`<span class="key-cut">${faded}</span>`}
    </p>
    ${drawing.directed && html`<p class="quiet">An arrow points the way that infection can pass.</p>`}
    ${!isWhole && html`<p class="quiet">${partDrawn(drawing, graph, plan)}</p>`}`;
}

function partDrawn(drawing: Drawing, graph: ExplorerData['graph'], plan: GraphPlan): string {
  const drawn = new Set(drawing.nodes.map(({ id }) => id));
  const [shown, all] = plan.edges
    ? [drawing.edges.filter(edgeTest(drawing, plan.edges)).length, plan.edges.length]
    : [plan.nodes.filter((id) => drawn.has(id)).length, plan.nodes.length];
  const ofPlan = `with ${shown === all ? 'all' : exact(shown)} of those in this plan`;
  const contacts = `${exact(drawing.edges.length)} of the ${counted(graph.edges, 'contact')}`;
  if (plan.edges) return `${contacts} are drawn, ${ofPlan}.`;
  if (drawn.size === graph.nodes) return `${contacts} are drawn.`;
  return (
    `This is a part of the network: ${exact(drawn.size)} of its ${counted(graph.nodes, 'node')}, ` +
    `${ofPlan}. It shows the nodes that plans choose most often, paths between them, and some of their contacts.`
  );
}
