// The least cost that leaves no component over a target, against the best of four published methods.
// `npm run bench -- dismantling [SECONDS]`
import { command } from './command.js';
import { printTable, sharedPath } from './support.js';

/** The best of CoreHD, explosive immunisation, GND and Min-Sum, with reinsertion: nodes, and sum of degrees. */
const CASES = [
  { path: ['dismantling', 'crime.txt'], target: 7, nodes: 99, degrees: 1478 },
  { path: ['dismantling', 'hamster.txt'], target: 20, nodes: 461, degrees: 18_043 },
  { path: ['graphs', 'power.gml'], target: 49, nodes: 291, degrees: 1739 },
];

const [seconds = '20'] = process.argv.slice(2);

const rows = [];
for (const { path, target, ...rivals } of CASES) {
  const common = [sharedPath(...path), '--objective', 'largest-component', '--json'];
  const solve = async (
    cost: string,
    time: string,
  ): Promise<{ nodes: string[]; values: { cost: number } }> => {
    const flags = ['--target', `${target}`, '--cost', cost, '--time', time];
    const result = JSON.parse((await command(['solve', ...common, ...flags])).output);
    if (!result.target.met) throw new Error(`${path[1]} missed its target.`);
    return result.front[0];
  };
  const [fewest, quick, cheapest] = [
    await solve('unit', seconds),
    await solve('unit', '2'),
    await solve('degree', seconds),
  ];
  const repriced = await command(['evaluate', ...common, '--nodes', fewest.nodes.join()]);
  rows.push({
    graph: path[1],
    target,
    'nodes: rivals': rivals.nodes,
    auto: fewest.nodes.length,
    'auto in 2 s': quick.nodes.length,
    'degrees: rivals': rivals.degrees,
    'auto, by degree': cheapest.values.cost,
    'the plan of fewest nodes': JSON.parse(repriced.output).values.cost,
  });
}
printTable(rows);
