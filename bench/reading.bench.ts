// Reads edge lists of a million nodes, against the least that a reader must do: split the lines.
// `npm run bench -- reading [NODES [OTHER]]`, where OTHER is the dist/index.js of another build.
import { execFileSync } from 'node:child_process';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createRandom } from '@eigenshield/core';
import type { readGraph } from '@eigenshield/graph-io';
import { median, printTable, timed } from './support.js';

const ROUNDS = 3;
const EDGES_PER_NODE = 3;
const SPLIT_ONLY = 'split only';
const thisBuild = fileURLToPath(new URL('../dist/index.js', import.meta.url));

const ROWS: Record<string, (source: number, target: number) => string> = {
  numbers: (source, target) => `${source}\t${target}\n`,
  'numbers and weights': (source, target) => `${source} ${target} 0.${target % 97}\n`,
  names: (source, target) => `User${source},User${target}\n`,
};

const [first = '1000000', second, third] = process.argv.slice(2);
if (first === 'measure') console.log(await measure(second, third));
else compare(Number(first), second && resolve(second));

function compare(nodes: number, otherBuild?: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'eigenshield-reading-'));
  const path = join(folder, 'edges.txt');
  const readers = [thisBuild, SPLIT_ONLY, ...(otherBuild ? [otherBuild] : [])];
  try {
    const table = Object.entries(ROWS).map(([ids, row]) => {
      const random = createRandom(1);
      const rows = Array.from({ length: EDGES_PER_NODE * nodes }, () =>
        row(random.int(nodes), random.int(nodes)),
      );
      writeFileSync(path, rows.join(''));
      // In turns, so that a busy moment slows every reader alike.
      const rounds = Array.from({ length: ROUNDS }, () =>
        readers.map((reader) => measureApart(reader, path)),
      );
      const [own, split, other] = readers.map((_, at) => median(rounds.map((times) => times[at])));
      return {
        ids,
        'read (s)': own.toFixed(2),
        '÷ splitting the lines': (own / split).toFixed(2),
        ...(otherBuild && { '÷ the other build': (own / other).toFixed(2) }),
      };
    });
    printTable(table);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** In a process of its own, so that no reader inherits another's heap. */
function measureApart(reader: string, path: string): number {
  const command = [...process.execArgv, fileURLToPath(import.meta.url), 'measure', reader, path];
  return Number(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

async function measure(reader: string, path: string): Promise<number> {
  if (reader === SPLIT_ONLY) return (await timed(() => countCells(path))).seconds;
  const build = (await import(pathToFileURL(reader).href)) as { readGraph: typeof readGraph };
  return (await timed(() => build.readGraph(path))).seconds;
}

async function countCells(path: string): Promise<number> {
  let cells = 0;
  for await (const line of createInterface(createReadStream(path))) {
    cells += line.split(/[\t ,]/).length;
  }
  return cells;
}
