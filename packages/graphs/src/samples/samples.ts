import {
  createRandom,
  finish,
  InputError,
  parseOptions,
  suggest,
  type Work,
  z,
} from '@eigenshield/core';
import { UndirectedGraph } from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';
import { describeNode } from '../building/attributed.js';
import { GraphBuilder } from '../building/graph-builder.js';
import type { Graph } from '../graph.js';
import { checkLimit, SIZE_LIMITS } from '../size-limits.js';
import { toNumber } from '../numbers.js';
import { quoted } from '../wording.js';
import { barabasiAlbert, barbell, erdosRenyi } from './generators.js';

export const SAMPLE_PREFIX = 'sample:';

type Parameters = Readonly<Record<string, unknown>>;
type Sample = (builder: GraphBuilder, owner: string, parameters: Parameters) => Work<void>;

const nodes = z.int().min(1).max(SIZE_LIMITS.nodes).default(100);
const seed = z.int().default(1);

const SAMPLES = new Map<string, Sample>([
  ['karate', sample({}, karate)],
  [
    'barbell',
    sample({ clique: z.int().min(1).max(10_000).default(6) }, (builder, { clique }) =>
      barbell(builder, clique),
    ),
  ],
  [
    'erdos-renyi',
    sample(
      { nodes, edges: z.int().min(0).max(SIZE_LIMITS.edges).optional(), seed },
      (builder, { nodes, edges = Math.max(nodes - 1, 3 * nodes - 6), seed }) =>
        erdosRenyi(builder, nodes, edges, createRandom(seed)),
    ),
  ],
  [
    'barabasi-albert',
    sample({ nodes, links: z.int().min(1).default(3), seed }, (builder, { nodes, links, seed }) => {
      checkLimit(nodes * Math.min(links, nodes), SIZE_LIMITS.edges, 'edge');
      return barabasiAlbert(builder, nodes, links, createRandom(seed));
    }),
  ],
]);

/**
 * A built-in graph: `karate`, `barbell` (`clique`), `erdos-renyi` (`nodes`, `edges`, `seed`) or
 * `barabasi-albert` (`nodes`, `links`, `seed`).
 */
export function sampleGraph(
  name: string,
  parameters: Readonly<Record<string, number>> = {},
): Graph {
  return finish(generate(name, parameters));
}

/** From the form that stands in for a path: `sample:erdos-renyi,nodes=100,seed=2`. */
export function sampleAt(path: string): Work<Graph> {
  const [name, ...settings] = path.slice(SAMPLE_PREFIX.length).split(',');
  const parameters = settings.map((setting) => {
    const [key, value] = setting.split(/=(.*)/s);
    if (value === undefined) throw new InputError(`${path}: write ${quoted(key)} as NAME=VALUE.`);
    return [key.trim(), Number.isNaN(toNumber(value)) ? value : toNumber(value)];
  });
  return generate(name, Object.fromEntries(parameters));
}

function* generate(name: string, parameters: Parameters): Work<Graph> {
  const fill = SAMPLES.get(name);
  if (!fill)
    throw new InputError(`Unknown sample ${quoted(name)}. ${suggest(name, SAMPLES.keys())}`);
  const builder = new GraphBuilder();
  yield* fill(builder, `${SAMPLE_PREFIX}${name}`, parameters);
  const settings = Object.entries(parameters).map(([key, value]) => `,${key}=${String(value)}`);
  return yield* builder.build(`${SAMPLE_PREFIX}${name}${settings.join('')}`);
}

function sample<Shape extends z.ZodRawShape>(
  shape: Shape,
  fill: (builder: GraphBuilder, parameters: z.output<z.ZodObject<Shape>>) => Work<void>,
): Sample {
  return (builder, owner, parameters) =>
    fill(builder, parseOptions(owner, z.object(shape), parameters));
}

function* karate(builder: GraphBuilder): Work<void> {
  // The package's types describe an ES default export, but it is the CommonJS module itself.
  const club = (karateClub as unknown as typeof karateClub.default)(UndirectedGraph);
  club.forEachNode((id, attributes) => {
    describeNode(builder, builder.node(id), new Map(Object.entries(attributes)));
  });
  club.forEachEdge((_, __, source, target) => {
    builder.edge(builder.node(source), builder.node(target));
  });
}
