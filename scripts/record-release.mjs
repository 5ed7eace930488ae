// Builds a commit and records what it promises in test/releases/COMMIT, which the tests then hold
// every later commit to. Usage: node scripts/record-release.mjs COMMIT
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root } from './bundle.mjs';
import { buildRelease } from './release/build-release.mjs';
import { flattenDeclarations } from './release/flatten-declarations.mjs';
import { fieldsInOutput, flagsIn, optionsIn } from './release/observe.mjs';
import { checkpoints, commands, inputs, results } from './release/scenarios.mjs';

const [commit] = process.argv.slice(2);
const record = join(root, 'test', 'releases', commit);
if (existsSync(record)) throw new Error(`${record} exists, and a record is never rewritten.`);

const built = buildRelease(commit);
const bin = join(built, 'dist', 'bin.js');
const cwd = mkdtempSync(join(tmpdir(), 'eigenshield-record-'));
const run = (line) =>
  execFileSync(process.execPath, [bin, ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** Leaves an unfinished checkpoint. One is saved on interruption, so it tries later and later. */
async function interrupt({ name, line, until }) {
  const file = join(cwd, `checkpoint-${name}.json`);
  for (let milliseconds = 200; ; milliseconds *= 1.15) {
    rmSync(file, { force: true });
    const parameters = [bin, ...line.split(' '), '--checkpoint', file];
    const child = spawn(process.execPath, parameters, { cwd, stdio: 'ignore' });
    const ended = once(child, 'close');
    await setTimeout(milliseconds);
    child.kill('SIGINT');
    const [code] = await ended;
    if (code === 0 || code === 2) throw new Error(`"${line}" ended before it had saved ${until}.`);
    if (existsSync(file) && readFileSync(file, 'utf8').includes(until)) return;
  }
}

cpSync(join(built, 'examples'), join(cwd, 'examples'), { recursive: true });
for (const [name, text] of Object.entries(inputs)) writeFileSync(join(cwd, name), text);

const { exports: entries } = JSON.parse(readFileSync(join(built, 'package.json'), 'utf8'));
const { text: declarations, exports } = flattenDeclarations(
  Object.fromEntries(
    Object.entries(entries)
      .filter(([, { types }]) => types)
      .map(([path, { types }]) => [`eigenshield${path.slice(1)}`, join(built, types)]),
  ),
);
const commandNames = run('--help')
  .split('Commands:')[1]
  .match(/(?<=^ {2})(?!help|eigenshield)\w+/gm);
const promises = {
  exports,
  flags: Object.fromEntries(commandNames.map((name) => [name, flagsIn(run(`${name} --help`))])),
  options: optionsIn(JSON.parse(run('list --json'))),
  commands: commands.map((line) => {
    const printed = run(line);
    const out = /--out (\S+)/.exec(line)?.[1];
    return { line, fields: fieldsInOutput(out ? readFileSync(join(cwd, out), 'utf8') : printed) };
  }),
  results,
  checkpoints: checkpoints.map(({ name, line }) => ({ name, line })),
};
for (const checkpoint of checkpoints) await interrupt(checkpoint);

mkdirSync(join(record, 'files'), { recursive: true });
cpSync(join(built, 'examples'), join(record, 'examples'), { recursive: true });
writeFileSync(join(record, 'api.d.ts'), declarations);
writeFileSync(join(record, 'promises.json'), `${JSON.stringify(promises, null, 1)}\n`);
const stored = [...results, ...checkpoints.map(({ name }) => `checkpoint-${name}`)];
for (const name of [...Object.keys(inputs), ...stored.map((each) => `${each}.json`)]) {
  cpSync(join(cwd, name), join(record, 'files', name));
}
rmSync(cwd, { recursive: true });
