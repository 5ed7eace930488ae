// Pairwise connectivity against the published records.
// `npm run bench -- critical-nodes [SECONDS [unit|costs [NAME…]]]`; a plan that beats a record is saved.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command, repository } from './command.js';
import { median, printTable, sharedPath } from './support.js';

interface Instance {
  readonly name: string;
  readonly k: number;
  readonly record: number;
  readonly recordWithCosts: number;
  readonly irms30s: number;
}

const [seconds = '30', kind, ...names] = process.argv.slice(2);
const reference = readFileSync(sharedPath('reference', 'critical-nodes.json'), 'utf8');
const instances = (JSON.parse(reference) as Instance[]).filter(
  ({ name }) => names.length === 0 || names.some((part) => name.includes(part)),
);

const percent = (share: number): string => `${share > 0 ? '+' : ''}${(100 * share).toFixed(2)}%`;

/** Keeps the best plan so far for an instance, where bench/records/check.py finds it. */
function save(
  name: string,
  hasCosts: boolean,
  entry: { pairs: number; [field: string]: unknown },
): void {
  const folder = join(repository, 'bench', 'records');
  const path = join(folder, `${name}${hasCosts ? '-costs' : ''}.json`);
  mkdirSync(folder, { recursive: true });
  const earlier = JSON.parse(readOr(path, '{}')) as { pairs?: number };
  if (entry.pairs < (earlier.pairs ?? Infinity)) writeFileSync(path, `${JSON.stringify(entry)}\n`);
}

function readOr(path: string, fallback: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return fallback;
  }
}

for (const hasCosts of kind ? [kind === 'costs'] : [false, true]) {
  const rows = [];
  const excesses = [];
  for (const { name, k, irms30s, ...records } of instances) {
    const record = hasCosts ? records.recordWithCosts : records.record;
    const question = hasCosts
      ? ['--budget', `${k}`, '--cost', sharedPath('critical-nodes', `${name}-costs.csv`)]
      : ['--k', `${k}`];
    const graph = sharedPath('critical-nodes', `${name}.txt`);
    const flags = ['--objective', 'pairwise-connectivity', '--time', seconds, '--json'];
    const { output } = await command(['solve', graph, ...question, ...flags]);
    const [{ nodes, values }] = JSON.parse(output).front;
    const pairs: number = values['pairwise-connectivity'];
    if (pairs < record) {
      save(name, hasCosts, {
        instance: name,
        budget: k,
        hasCosts,
        record,
        pairs,
        nodes: nodes.map(Number),
      });
    }
    excesses.push(pairs / record - 1);
    rows.push({
      instance: name,
      [hasCosts ? 'budget' : 'k']: k,
      record: record.toLocaleString('en'),
      auto: pairs.toLocaleString('en'),
      'over the record': pairs === record ? '0' : percent(pairs / record - 1),
      ...(!hasCosts && {
        'IRMS in 30 s': irms30s === record ? '0' : percent(irms30s / record - 1),
      }),
    });
  }
  printTable(rows);
  const [matched, beaten] = [excesses.filter((x) => x === 0), excesses.filter((x) => x < 0)];
  console.log(
    `Matched ${matched.length}, beaten ${beaten.length}; median ${percent(median(excesses))}.\n`,
  );
}
