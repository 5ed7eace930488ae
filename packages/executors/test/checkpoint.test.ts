import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { describeRun } from '@eigenshield/app';
import { sampleGraph } from '@eigenshield/graphs';
import { describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { openCheckpoint } from '../src/index.js';

const scratch = scratchFolder();
const until = (condition) => vi.waitUntil(condition, { timeout: 150_000 });

const ended = (evaluations) => ({
  task: 'task',
  result: { front: [], bounds: [], evaluations, stopped: 'finished' },
});
const partial = { ...ended(1), resume: { state: 1, random: [1], stageNames: [], seconds: 1 } };

async function savedFile(name, purpose = { seed: 1 }) {
  const checkpoint = await openCheckpoint(scratch(name), purpose);
  checkpoint.record('a', ended(12345));
  await checkpoint.close();
  return scratch(name);
}

describe('a checkpoint', () => {
  it('keeps runs apart, and drops what lies beneath a stage that has ended', async () => {
    const path = scratch('runs.json');
    const first = await openCheckpoint(path, {});
    const [one, two] = [first.journalFor('one'), first.journalFor('two')];
    for (const journal of [one, two]) for (const at of ['a/b', 'a#2']) journal.record(at, ended(1));
    one.record('a', ended(2));
    two.record('a', partial);
    await first.close();

    const second = await openCheckpoint(path, {});
    expect([first.resumed, second.resumed]).toEqual([false, true]);
    expect(second.journalFor('one').read()).toEqual({ a: ended(2), 'a#2': ended(1) });
    expect(second.journalFor('two').read()).toEqual({
      a: partial,
      'a/b': ended(1),
      'a#2': ended(1),
    });
    expect(second.read()).toEqual({});
  });

  it('makes no file until there is work to keep', async () => {
    await (await openCheckpoint(scratch('idle.json'), {})).close();
    expect(existsSync(scratch('idle.json'))).toBe(false);
  });

  const karate = sampleGraph('karate');
  const solver = { name: 'nsga2', options: { population: 50 } };
  it.each([
    [/its graph is "\w+", not "\w+"/, sampleGraph('barabasi-albert'), solver, {}],
    [/its cost is/, karate, solver, { cost: 'unit' }],
    [
      /its objective.0.name is "eigen-drop", not "shi/,
      karate,
      solver,
      { objective: 'shield-value' },
    ],
    [/its exclude is \[\], not \["3"\]/, karate, solver, { exclude: ['3'] }],
    [/its k is unset, not 3/, karate, solver, { k: 3 }],
    [/its solver.name is "nsga2", not "qp"/, karate, 'qp', {}],
    [/its solver.options.population is 50, not unset/, karate, 'nsga2', {}],
    [/its seed is 1, not 2/, karate, solver, { seed: 2 }],
    [/its evaluations is unset, not 9/, karate, solver, { evaluations: 9 }],
    [/its seconds is unset, not 9/, karate, solver, { seconds: 9 }],
    [/its seeds is unset/, karate, solver, { seeds: [{ nodes: ['3'] }] }],
  ])('refuses another run: %s', async (message, ...run) => {
    const path = await savedFile('purpose.json', describeRun(karate, solver));
    const before = readFileSync(path);
    await expect(openCheckpoint(path, describeRun(...run))).rejects.toThrow(message);
    expect(readFileSync(path)).toEqual(before);
  });

  it.each([
    ['checksum does not match', (text) => text.replace('12345', '12346')],
    ['checksum does not match', (text) => text.replace('"seed":1', '"seed":2')],
    ['not valid JSON', (text) => text.slice(0, -20)],
    ['not valid JSON', () => ''],
    ['Upgrade Eigenshield', (text) => text.replace('"format":1', '"format":2')],
    ['not a valid checkpoint', () => '{"format":1,"front":[]}'],
    ['not a valid checkpoint', (text) => text.replace('"purpose"', '"porpoise"')],
  ])('refuses a damaged file (%s), and leaves it as it is', async (message, damage) => {
    const path = scratch('damaged.json');
    const text = damage(readFileSync(await savedFile('whole.json'), 'utf8'));
    writeFileSync(path, text);
    await expect(openCheckpoint(path, { seed: 1 })).rejects.toThrow(
      new RegExp(`damaged\\.json.*${message}`),
    );
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  it('finds a path that cannot be written before any work', async () => {
    await expect(openCheckpoint(scratch('absent', 'c.json'), {})).rejects.toThrow('Cannot write');
    for (const path of [scratch(), '', devNull]) {
      await expect(openCheckpoint(path, {})).rejects.toThrow('must be a regular file');
    }
  });

  it('says when a save fails, keeps the last good file, and tries again', async () => {
    mkdirSync(scratch('disk'));
    const path = await savedFile('disk/c.json');
    const notes = [];
    const checkpoint = await openCheckpoint(path, { seed: 1 }, { onNote: (n) => notes.push(n) });
    renameSync(scratch('disk'), scratch('away'));
    checkpoint.record('b', ended(678));
    await until(() => notes.length > 0);
    expect(notes[0]).toMatch(/^Cannot write .*c\.json/);
    expect((await openCheckpoint(scratch('away/c.json'), { seed: 1 })).read()).toEqual({
      a: ended(12345),
    });
    await expect(checkpoint.close()).rejects.toThrow('Cannot write');

    renameSync(scratch('away'), scratch('disk'));
    await checkpoint.close();
    expect((await openCheckpoint(path, { seed: 1 })).read().b).toEqual(ended(678));
  });
});
