import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createOptimiser } from '@eigenshield/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { checkWritable, readPipeline, writeFileSafely } from '../src/index.js';

const scratch = scratchFolder();

it('replaces a file through a link, keeping the link and the permissions', async () => {
  writeFileSync(scratch('private'), 'old', { mode: 0o600 });
  symlinkSync(scratch('private'), scratch('link'));
  await writeFileSafely(scratch('link'), 'new');
  expect(readFileSync(scratch('private'), 'utf8')).toBe('new');
  expect(lstatSync(scratch('link')).isSymbolicLink()).toBe(true);
  expect(lstatSync(scratch('private')).mode & 0o777).toBe(0o600);
});

it('leaves the old file and no litter when a write fails', async () => {
  mkdirSync(scratch('kept'));
  writeFileSync(scratch('kept', 'file'), 'old');
  await checkWritable(scratch('kept', 'file'));
  await expect(writeFileSafely(scratch('kept', 'file'), undefined)).rejects.toThrow('Cannot write');
  expect(readdirSync(scratch('kept'))).toEqual(['file']);
  expect(readFileSync(scratch('kept', 'file'), 'utf8')).toBe('old');
});

it('finds a path that cannot be written', async () => {
  await expect(checkWritable(scratch('missing', 'file'))).rejects.toThrow(
    'no such file or directory',
  );
  await expect(checkWritable(scratch())).rejects.toThrow('it is a folder');
});

it('does not read a device', async () => {
  await expect(readPipeline('/dev/null')).rejects.toThrow('is a device');
});

it('keeps a mode that the umask would not give', async () => {
  writeFileSync(scratch('shared'), 'old');
  chmodSync(scratch('shared'), 0o666);
  await writeFileSafely(scratch('shared'), 'new');
  expect(lstatSync(scratch('shared')).mode & 0o777).toBe(0o666);
});

it('follows links to a file that does not exist yet, and tries the folder that it will be in', async () => {
  mkdirSync(scratch('links'));
  symlinkSync('../second', scratch('links', 'first'));
  symlinkSync('later/result', scratch('second'));
  await expect(checkWritable(scratch('links', 'first'))).rejects.toThrow('no such file');
  mkdirSync(scratch('later'));
  await writeFileSafely(scratch('links', 'first'), 'new');
  expect(readFileSync(scratch('later', 'result'), 'utf8')).toBe('new');
  expect(lstatSync(scratch('links', 'first')).isSymbolicLink()).toBe(true);
});

it('refuses links that go round in a circle', async () => {
  symlinkSync('circle', scratch('circle'));
  await expect(checkWritable(scratch('circle'))).rejects.toThrow('too many symbolic links');
});

it('writes a file whose name is as long as a name can be', async () => {
  await writeFileSafely(scratch('n'.repeat(255)), 'new');
  expect(readFileSync(scratch('n'.repeat(255)), 'utf8')).toBe('new');
});

describe.runIf(process.getuid?.() === 0)("another user's file (needs root)", () => {
  const theirs = (name) => {
    writeFileSync(scratch(name), 'old');
    chownSync(scratch(name), 1234, 5678);
    chmodSync(scratch(name), 0o666);
    return scratch(name);
  };
  const state = (path) => [readFileSync(path, 'utf8'), lstatSync(path).uid, lstatSync(path).gid];

  it('keeps its owner when root replaces it', async () => {
    const path = theirs('replaced');
    await writeFileSafely(path, 'new');
    expect(state(path)).toEqual(['new', 1234, 5678]);
  });

  it('is overwritten in a folder like /tmp, where it may not be replaced', async () => {
    const path = theirs('sticky');
    chmodSync(scratch(), 0o1777);
    chownSync(scratch(), 1234, 5678);
    process.seteuid(4321);
    onTestFinished(() => process.seteuid(0));
    await checkWritable(path);
    await writeFileSafely(path, 'new');
    expect(state(path)).toEqual(['new', 1234, 5678]);
    expect(readdirSync(scratch()).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});

describe('nesting', () => {
  const nested = (levels) =>
    `${'{"name":"chain","options":{"stages":['.repeat(levels)}"union"${']}}'.repeat(levels)}`;

  it('is limited in a file', async () => {
    writeFileSync(scratch('deep.json'), `{"format":1,"pipeline":${nested(5000)}}`);
    await expect(readPipeline(scratch('deep.json'))).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('deep.json nests objects and lists more than 1000 deep'),
    });
  });

  it('is limited in options given in code', () => {
    expect(() => createOptimiser().check(JSON.parse(nested(5000)))).toThrow('more than 900 deep');
  });
});
