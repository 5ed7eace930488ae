import { readFileSync, writeFileSync } from 'node:fs';
import { hypervolume } from '@eigenshield/core';
import { describe, expect, it } from 'vitest';
import { cli, cliJson, scratchFolder } from '../../../test/support/cli.js';

const scratch = scratchFolder();
const linesOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const solve = (flags, ...more) => cliJson('solve', ...flags.split(' '), ...more);

function sides() {
  const rows = Array.from({ length: 34 }, (_, node) => `${node} ${node < 17 ? 'low' : 'high'}\n`);
  writeFileSync(scratch('sides.txt'), rows.join(''));
  return ['--node-table', scratch('sides.txt'), '--node-columns', 'id,side'];
}

describe('--events', () => {
  it('writes JSON lines whose fronts can be measured', async () => {
    const result = await solve(
      'sample:karate --solver nsga2 --evaluations 2000 --events',
      scratch('events'),
    );
    const events = linesOf(readFileSync(scratch('events'), 'utf8'));
    const last = events.findLast(({ type }) => type === 'front');
    expect(hypervolume(last.front, last.objectives)).toBeCloseTo(
      result.trace.byEvaluations.at(-1).value,
      12,
    );
    expect(events.at(-1)).toMatchObject({ type: 'finished', result: { front: result.front } });
  });

  it('keeps standard error to JSON, notes and errors included', async () => {
    writeFileSync(scratch('twice.txt'), 'a b\na b\nb c\n');
    const noted = await cli('solve', scratch('twice.txt'), '--events', '-', '--solver', 'degree');
    expect(linesOf(noted.stderr).map(({ type }) => type)).toEqual(
      expect.arrayContaining(['note', 'finished']),
    );
    const failed = await cli('solve', scratch('twice.txt'), '--events', '-', '--k', '9');
    expect([failed.code, linesOf(failed.stderr).at(-1).type]).toEqual([2, 'error']);
  });
});

describe('a trace', () => {
  it('rises, and is the same on one worker and on two', async () => {
    const flags =
      'sample:karate --solver repeat --set solver=nsga2 --set times=3 --evaluations 1500 --workers';
    const [one, two] = [await solve(flags, '1'), await solve(flags, '2')];
    expect(two.trace.byEvaluations).toEqual(one.trace.byEvaluations);
    const values = one.trace.byEvaluations.map(({ value }) => value);
    expect(values.length).toBeGreaterThan(10);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(one.trace.bySeconds.at(-1).value).toBe(values.at(-1));
  });

  it('tells a run that is still gaining from one that has settled', async () => {
    const short = await solve('sample:barabasi-albert --solver nsga2 --evaluations 200');
    const long = await solve('sample:barbell --solver nsga2 --evaluations 5000');
    expect([short, long].map(({ notes }) => /still gaining/.test(notes.join()))).toEqual([
      true,
      false,
    ]);
  });
});

describe('a campaign in rounds', () => {
  it('never chooses an immune node, and counts the drop from there', async () => {
    const [first] = (await solve('sample:karate --k 1 --solver exact')).front;
    const second = await solve('sample:karate --k 1 --solver exact --immune', first.nodes[0]);
    const both = await cliJson(
      'evaluate',
      'sample:karate',
      '--nodes',
      `${first.nodes[0]},${second.front[0].nodes[0]}`,
    );
    expect(second).toMatchObject({ format: 2, proven: true });
    expect(second.front[0].nodes).not.toEqual(first.nodes);
    expect(first.values['eigen-drop'] + second.front[0].values['eigen-drop']).toBeCloseTo(
      both.values['eigen-drop'],
      9,
    );
    expect(first.values.cost + second.front[0].values.cost).toBe(both.values.cost);
  });
});

describe('--quota', () => {
  it('takes its attribute from a node table, and says that the plan is short', async () => {
    const { front, notes } = await solve(
      'sample:karate --k 3 --quota side=1 --solver exact',
      ...sides(),
    );
    expect(front[0].nodes.map((id) => id < 17).sort((a, b) => a - b)).toEqual([false, true]);
    expect(notes.join()).toMatch(/holds 2 of the 3/);
  });

  it('proves from its limits alone that a target is unreachable', async () => {
    const { target } = await solve(
      'sample:karate --lambda 1 --quota side=1 --solver exact --set nodes=0',
      ...sides(),
    );
    expect(target).toMatchObject({ met: false, unreachable: true });
  });

  it('names an attribute that is missing', async () => {
    const { code, stderr } = await cli('solve', 'sample:barbell', '--quota', 'class=1');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/"class".*--node-table/)]);
  });
});

describe('an objective whose promise can never settle', () => {
  it('is named, and the front so far is kept', async () => {
    writeFileSync(
      scratch('stuck.mjs'),
      `import { defineObjective } from 'eigenshield';
       const evaluate = (plan) => (plan.length < 4 ? plan.length : new Promise(() => {}));
       export default defineObjective({ name: 'stuck', summary: '', sense: 'max', create: () => ({ evaluate }) });`,
    );
    const flags = '--objective stuck --solver chain --set stages=degree,nsga2 --workers 1 --json';
    const { code, stdout, stderr } = await cli(
      'solve',
      'sample:karate',
      '--plugin',
      scratch('stuck.mjs'),
      ...flags.split(' '),
    );
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/objective "stuck".*can never settle/),
    ]);
    expect(JSON.parse(stdout).front.length).toBeGreaterThan(1);
  });
});
