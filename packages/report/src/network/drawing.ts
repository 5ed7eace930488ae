import type { Choice, Edge } from '@eigenshield/graphs';
import { kindOf, wordsFor } from '../plans/items.js';
import { html, type Markup } from '../text/markup.js';
import { CANVAS, type Drawing, type DrawnEdge, type DrawnNode } from './canvas.js';
import { labelsBeside, labelsInside, namesFitInside } from './labels.js';

const IMMUNISED = '#0b7a6b';
const IMMUNE = '#a9d6cf';
const EDGES = { open: '#52606d', cut: '#d3dbe1', planned: '#d55e00', besidePlanned: '#9aa5b1' };

/** With more groups than this, only those in the plan are ringed. */
const MOST_RINGS = 24;

/**
 * The network as SVG. The plan's nodes are filled, and the edges that they cut are faded. A plan of
 * edges shows those in colour, and groups are ringed.
 */
export function drawNetwork(drawing: Drawing, plan: Choice, efficacy = 1): Markup {
  const { nodes, edges, directed } = drawing;
  const { width, height } = CANVAS;
  const ids = new Set(plan.nodes);
  const isChosen = ({ id }: DrawnNode): boolean => ids.has(id);
  const isInPlan = edgeTest(drawing, plan.edges ?? []);
  const stateOf = (edge: DrawnEdge): 'open' | 'cut' | 'planned' => {
    const [from, to] = edge.map((end) => nodes[end]);
    // One who is partly protected and catches it all the same can pass it on.
    const blocksOutward = isChosen(from) && (!directed || efficacy === 1);
    if (from.immune || to.immune || isChosen(to) || blocksOutward) return 'cut';
    return isInPlan(edge) ? 'planned' : 'open';
  };
  const states = edges.map(stateOf);
  const thickness = Math.min(1.4, 20 / Math.sqrt(edges.length + 1));
  const lines = (state: 'open' | 'cut' | 'planned'): Markup => {
    const ends = edges
      .filter((_, at) => states[at] === state)
      .map((edge) => edge.map((end) => nodes[end]));
    const colour = EDGES[state === 'open' && plan.edges ? 'besidePlanned' : state];
    const stroke = state === 'planned' ? 1.5 * thickness : thickness;
    const path = ends.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join('');
    const heads =
      directed && ends.map(([from, to]) => arrowhead(from, to, 3 + 3.5 * stroke)).join('');
    return html`<path
        class="${state}"
        d="${path}"
        stroke="${colour}"
        stroke-width="${stroke.toFixed(2)}"
      />
      ${heads && html`<path class="arrows" d="${heads}" fill="${colour}" />`}`;
  };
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
  const rings = plan.groups && ringsOf(nodes, plan.groups);
  const { noun, done } = wordsFor(kindOf(plan));
  return html`<svg
    xmlns="http://www.w3.org/2000/svg"
    width="${width}"
    height="${height}"
    viewBox="0 0 ${width} ${height}"
    role="img"
    aria-label="The network, with the ${done} ${noun}s marked"
  >
    ${lines('cut')} ${lines('open')} ${plan.edges && lines('planned')}
    ${rings?.map((ring) => drawRing(ring, plan.groups!.includes(ring.name)))}
    <g class="others" fill="#fff" stroke="#52606d">${discs(false)}</g>
    <g class="immunised" fill="${IMMUNISED}" stroke="#fff">${discs(true)}</g>
    <g
      font-family="Helvetica, Arial, sans-serif"
      font-size="11"
      text-anchor="middle"
      fill="#1f2933"
      pointer-events="none"
    >
      ${labels(nodes, plan, rings)}
    </g>
  </svg>`;
}

/** A test of whether a drawn edge is one of these. */
export function edgeTest(
  { nodes, directed }: Drawing,
  edges: readonly Edge[],
): (edge: DrawnEdge) => boolean {
  const places = new Map(nodes.map(({ id }, place) => [id, place]));
  const keyOf = ([from, to]: readonly number[]): number =>
    directed || from < to ? from * nodes.length + to : to * nodes.length + from;
  const keys = new Set(edges.map((ends) => keyOf(ends.map((id) => places.get(id) ?? NaN))));
  return (edge) => keys.has(keyOf(edge));
}

function labels(nodes: readonly DrawnNode[], plan: Choice, rings?: readonly DrawnNode[]): Markup[] {
  const [filled, named] = [new Set(plan.nodes), new Set(plan.edges?.flat() ?? plan.nodes)];
  const ofRings = rings ? labelsBeside(rings, () => true) : [];
  if (namesFitInside(nodes.map(({ name }) => name))) {
    return [...labelsInside(nodes, ({ id }) => filled.has(id)), ...ofRings];
  }
  return rings ? ofRings : labelsBeside(nodes, ({ id }) => named.has(id));
}

/** A triangle whose tip touches the target's disc. */
function arrowhead(from: DrawnNode, to: DrawnNode, length: number): string {
  const distance = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / distance, (to.y - from.y) / distance];
  const corner = (back: number, aside: number): string =>
    `${(to.x - back * dx - aside * dy).toFixed(1)} ${(to.y - back * dy + aside * dx).toFixed(1)}`;
  const base = to.radius + length;
  return `M${corner(to.radius, 0)}L${corner(base, length / 3)}L${corner(base, -length / 3)}Z`;
}

/** For each group, a circle that holds its members. */
function ringsOf(nodes: readonly DrawnNode[], chosen: readonly string[]): DrawnNode[] {
  const all = [...new Set(nodes.flatMap(({ group }) => group ?? []))];
  const names = all.length > MOST_RINGS ? all.filter((name) => chosen.includes(name)) : all;
  return names.map((name) => {
    const members = nodes.filter(({ group }) => group === name);
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const values = members.map((member) => member[axis]);
      return Math.round((Math.min(...values) + Math.max(...values)) / 2);
    });
    const reach = members.map((member) => Math.hypot(member.x - x, member.y - y) + member.radius);
    return { id: name, name, x, y, radius: Math.ceil(Math.max(...reach)) + 2 };
  });
}

function drawRing({ x, y, radius, name }: DrawnNode, isChosen: boolean): Markup {
  return html`<circle
    class="group"
    cx="${x}"
    cy="${y}"
    r="${radius}"
    fill="${isChosen ? IMMUNE : '#fff'}"
    fill-opacity="0.6"
    stroke="${isChosen ? IMMUNISED : EDGES.besidePlanned}"
    ><title>${name}</title></circle
  >`;
}
