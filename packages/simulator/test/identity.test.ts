import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { describeCommand } from '../src/index.js';

const scratch = scratchFolder();
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

function file(name, content) {
  mkdirSync(dirname(scratch(name)), { recursive: true });
  writeFileSync(scratch(name), content);
  return scratch(name);
}

describe.each([false, true])('a command, with acrossMachines %s,', (acrossMachines) => {
  const identity = (...words) => describeCommand(words, { acrossMachines });

  it.each([
    ['1/4', '3/4'],
    ['--beta=1/4', '--gamma=1/4'],
    ['--beta=/tmp/x', '--gamma=/tmp/x'],
    ['2020/03/01', '2021/04/01'],
    ['α', '±'],
  ])('tells %s from %s', (one, other) => {
    expect(identity('model', one)).not.toEqual(identity('model', other));
  });

  it('changes with a program that is given a file', () => {
    const data = file('data.csv', 'a,b');
    expect(identity(file('model', 'one'), data)).not.toEqual(identity(file('model', 'two'), data));
  });

  it('is the same with a moved script, other line ends and another build of its interpreter', () => {
    expect(identity(file('a/python3', 'x86'), file('a/m.py', 'x\r\n'), '1/4')).toEqual(
      identity(file('b/python3', 'arm'), file('b/m.py', 'x\n'), '1/4'),
    );
  });

  it('counts where a folder lies only on one machine', () => {
    const [one, other] = ['/srv/a/data', '/srv/b/data'].map((path) =>
      identity('model', path, `--in=${path}`),
    );
    expect(one.commandHash === other.commandHash).toBe(acrossMachines);
  });
});

describe('the hash that stored checkpoints hold', () => {
  it('is of contents and last names', () => {
    const { hash } = describeCommand(['python3', file('m.py', 'a\r\nb\r'), '1/4']);
    expect(hash).toBe(sha256(['python3', 'a\nb\r', '4', ''].join('\0')));
  });

  it.each([-3, -2, -1, 0])(
    'is the same with line ends %i bytes from the end of a piece',
    (offset) => {
      const start = 'x'.repeat(2 ** 20 + offset);
      const { hash } = describeCommand([file('long', `${start}\r\r\n\n`)]);
      expect(hash).toBe(sha256(`${start}\r\n\n\0`));
    },
  );
});
