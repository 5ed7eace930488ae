import type { Config, TopLevelSpec } from 'vega-lite';
import { legible } from '../text/markup.js';

export type Chart = Extract<TopLevelSpec, { layer: unknown }>;
export type Layer = Chart['layer'][number];

export const INK = '#1f2933';
export const GREY = '#8793a0';

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and some darker ones. */
export const COLOURS = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#5b4a8f',
  '#7a5230',
  '#222222',
  '#8a9a1b',
];

/** So that series also differ in black and white. */
export const SHAPES = [
  'circle',
  'square',
  'triangle-up',
  'diamond',
  'triangle-down',
  'cross',
  'triangle-left',
  'triangle-right',
];

export const FONT = 'Helvetica, Arial, sans-serif';

const type = { labelFontSize: 12, labelColor: '#3e4c59', titleFontSize: 12, titleColor: INK };

const config: Config = {
  font: FONT,
  // The page describes each chart as a whole, which serves a screen reader better than each mark.
  aria: false,
  background: '#fff',
  padding: 6,
  view: { stroke: null },
  title: { color: INK, fontSize: 13, anchor: 'start', frame: 'group', offset: 8, limit: 400 },
  axis: {
    ...type,
    titleFontSize: 13,
    titleFontWeight: 'normal',
    titlePadding: 10,
    labelPadding: 4,
    domainColor: GREY,
    tickColor: GREY,
    gridColor: '#eceff2',
  },
  axisQuantitative: { tickCount: 6 },
  legend: {
    ...type,
    orient: 'bottom',
    direction: 'horizontal',
    titleOrient: 'left',
    titleFontWeight: 'normal',
    symbolOpacity: 1,
    columnPadding: 4,
    labelLimit: 220,
    layout: { bottom: { direction: 'vertical', margin: 4, offset: 14 } } as never,
  },
};

/** A noncharacter, which `legible` text never holds. */
const NAME_MARK = '\uffff';

/**
 * A user's name for something, as a chart must be given it. Vega uses values as keys of plain
 * objects and as words in expressions, where `constructor` or `if` would break it.
 */
export function chartName(name: string): string {
  return legible(name) + NAME_MARK;
}

export async function renderChart(spec: TopLevelSpec): Promise<string> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const view = new vega.View(vega.parse(compile({ ...spec, config }).spec), { renderer: 'none' });
  try {
    return legible(withShortNumbers(await view.toSVG()).replaceAll(NAME_MARK, ''));
  } finally {
    view.finalize();
  }
}

/** Coordinates come with sixteen digits, which is most of a chart's size. */
function withShortNumbers(svg: string): string {
  return svg.replaceAll(/<[^>]*>/g, (tag) => tag.replaceAll(/(\.\d\d)\d+(?![\de])/g, '$1'));
}
