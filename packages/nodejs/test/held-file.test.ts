// On Windows, a file cannot be renamed or opened while a virus scanner or a reader holds it.
import fs, { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { checkWritable, writeFileSafely } from '../src/index.js';

const scratch = scratchFolder();

function refuse(call, code, times) {
  const real = fs.promises[call];
  vi.spyOn(fs.promises, call).mockImplementation((...parameters) =>
    times-- > 0 ? Promise.reject(Object.assign(new Error(code), { code })) : real(...parameters),
  );
  syncBuiltinESMExports();
}

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

function oldFile(folder) {
  mkdirSync(scratch(folder));
  writeFileSync(scratch(folder, 'file'), 'old');
  return scratch(folder, 'file');
}

it.each(['EPERM', 'EBUSY', 'EACCES'])('replaces a file whole after a passing %s', async (code) => {
  const path = oldFile(code);
  const { ino } = statSync(path);
  refuse('rename', code, 2);
  await writeFileSafely(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
  // Overwriting in place, which a crash could leave half done, would keep the number.
  expect(statSync(path).ino).not.toBe(ino);
  expect(readdirSync(scratch(code))).toEqual(['file']);
});

it.each(['rename', 'open'])('calls a path writable after a passing failure to %s', async (call) => {
  const path = oldFile(call);
  refuse(call, 'EBUSY', 2);
  await checkWritable(path);
  expect(readdirSync(scratch(call))).toEqual(['file']);
});

it('keeps both contents, and says where, if the file is never let go', async () => {
  const path = oldFile('held');
  refuse('rename', 'EPERM', Infinity);
  refuse('writeFile', 'EPERM', Infinity);
  const { message } = await writeFileSafely(path, 'new').catch((error) => error);
  expect(readFileSync(/saved in (.*)\.$/.exec(message)[1], 'utf8')).toBe('new');
  expect(readFileSync(path, 'utf8')).toBe('old');
});
