import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { expect, it } from 'vitest';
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
