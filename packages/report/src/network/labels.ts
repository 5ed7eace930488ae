import { html, type Markup } from '../text/markup.js';
import { CANVAS, type DrawnNode } from './canvas.js';

export function namesFitInside(names: readonly string[]): boolean {
  return names.length <= 70 && names.every((name) => name.length <= 2);
}

type IsChosen = (node: DrawnNode) => boolean;

export function labelsInside(nodes: readonly DrawnNode[], isChosen: IsChosen): Markup[] {
  return nodes.map((node) => {
    const style = isChosen(node) && html` fill="#fff" font-weight="bold"`;
    return html`<text x="${node.x}" y="${node.y + 4}" ${style}>${node.name}</text>`;
  });
}

interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
}

const LONGEST_LABEL = 20;
const LINE_HEIGHT = 12;

/** Above the node and below it, where that is on the canvas. */
function placesFor({ name, x, y, radius }: DrawnNode): Label[] {
  const letters = Array.from(name);
  const text =
    letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
  const halfWidth = text.length * 3.3 + 2;
  const middle = Math.round(Math.min(Math.max(x, halfWidth), CANVAS.width - halfWidth));
  return [y - radius - 3, y + radius + LINE_HEIGHT - 1]
    .filter((baseline) => baseline > LINE_HEIGHT && baseline < CANVAS.height)
    .map((baseline) => ({ text, x: middle, y: Math.round(baseline), halfWidth }));
}

function overlap(a: Label, b: Label): boolean {
  return Math.abs(a.y - b.y) <= LINE_HEIGHT && Math.abs(a.x - b.x) <= a.halfWidth + b.halfWidth;
}

/** Names the largest of the chosen nodes, wherever a name does not run into another. */
export function labelsBeside(nodes: readonly DrawnNode[], isChosen: IsChosen): Markup[] {
  const placed: Label[] = [];
  const chosen = nodes.filter(isChosen).sort((a, b) => b.radius - a.radius);
  for (const node of chosen.slice(0, nodes.length > 150 ? 10 : 24)) {
    const label = placesFor(node).find((place) => !placed.some((other) => overlap(place, other)));
    if (label) placed.push(label);
  }
  const texts = placed.map(({ x, y, text }) => html`<text x="${x}" y="${y}">${text}</text>`);
  // The halo is a second copy, because not every SVG reader knows `paint-order`.
  return [html`<g stroke="#fff" stroke-width="3" stroke-linejoin="round">${texts}</g>`, ...texts];
}
