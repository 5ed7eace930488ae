import { html, type Markup } from '../text/markup.js';

export const CANVAS = { width: 520, height: 440 };

export interface DrawnNode {
  readonly id: string;
  /** Its label, or else its id. */
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly immune?: boolean;
}

/** A sketch, laid out on the canvas. */
export interface Drawing {
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly (readonly [number, number])[];
}

export function namesFitInside(names: readonly string[]): boolean {
  return names.length <= 70 && names.every((name) => name.length <= 2);
}

const IMMUNISED = '#0b7a6b';
const IMMUNE = '#a9d6cf';

/** The network as SVG: the plan's nodes filled, and the edges that it cuts faded. */
export function drawNetwork(drawing: Drawing, plan: readonly string[]): Markup {
  const { nodes, edges } = drawing;
  const { width, height } = CANVAS;
  const ids = new Set(plan);
  const isChosen = ({ id }: DrawnNode): boolean => ids.has(id);
  const lines = (cut: boolean): string =>
    edges
      .map((ends) => ends.map((end) => nodes[end]))
      .filter((ends) => ends.some((end) => isChosen(end) || end.immune) === cut)
      .map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`)
      .join('');
  const discs = (chosen: boolean): Markup[] =>
    nodes
      .filter((node) => isChosen(node) === chosen)
      .map(
        ({ x, y, radius, name, immune }) =>
          html`<circle
            cx="${x}"
            cy="${y}"
            r="${radius}"
            ${immune && html` fill="${IMMUNE}" stroke="#fff"`}
            ><title>${name}</title></circle
          >`,
      );
  const thickness = Math.min(1.4, 20 / Math.sqrt(edges.length + 1)).toFixed(2);
  const labels = namesFitInside(nodes.map(({ name }) => name)) ? labelsInside : labelsBeside;
  return html`<svg
    xmlns="http://www.w3.org/2000/svg"
    width="${width}"
    height="${height}"
    viewBox="0 0 ${width} ${height}"
    role="img"
    aria-label="The network, with the immunised nodes marked"
  >
    <path class="cut" d="${lines(true)}" stroke="#d3dbe1" stroke-width="${thickness}" />
    <path class="open" d="${lines(false)}" stroke="#52606d" stroke-width="${thickness}" />
    <g class="others" fill="#fff" stroke="#52606d">${discs(false)}</g>
    <g class="immunised" fill="${IMMUNISED}" stroke="#fff">${discs(true)}</g>
    <g
      font-family="Helvetica, Arial, sans-serif"
      font-size="11"
      text-anchor="middle"
      fill="#1f2933"
      pointer-events="none"
    >
      ${labels(nodes, isChosen)}
    </g>
  </svg>`;
}

type IsChosen = (node: DrawnNode) => boolean;

function labelsInside(nodes: readonly DrawnNode[], isChosen: IsChosen): Markup[] {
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

/** Names the plan's largest nodes, wherever a name does not run into another. */
function labelsBeside(nodes: readonly DrawnNode[], isChosen: IsChosen): Markup[] {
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
