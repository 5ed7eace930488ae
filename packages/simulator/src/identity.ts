// What results, checkpoints and queue workers know a simulator by.
import { createHash, type Hash } from 'node:crypto';
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { basename, win32 } from 'node:path';
import type { PluginSetup } from '@eigenshield/core';
import { fileError } from '@eigenshield/nodejs';
import { isFile } from './command.js';

/** Machines differ in their builds of these, and the model is in the script that follows. */
const INTERPRETER =
  /^(python|pypy|uv|conda|Rscript|R|julia|node|deno|bun|java|dotnet|ruby|perl|php|lua|octave|matlab|pwsh|bash|sh|env)[\d.]*(\.exe)?$/i;

const PIECE_BYTES = 2 ** 20;

/**
 * Files count by their content, so that an edit shows and a move does not. An interpreter counts by
 * its name, and any other argument by its text. With `acrossMachines`, a folder or an absolute path
 * counts by its last name only.
 */
export function describeCommand(
  words: readonly string[],
  { acrossMachines = false } = {},
): Required<PluginSetup['plugins'][number]> {
  const [program, ...parameters] = words;
  const scripts = parameters.filter(isFile);

  // Stored checkpoints hold this hash, so what it covers is fixed. `commandHash` covers the rest.
  const hash = createHash('sha256');
  for (const [at, word] of words.entries()) {
    if (isFile(word) && (at > 0 || scripts.length === 0)) addContent(hash, word);
    else hash.update(basename(word), 'latin1');
    hash.update('\0');
  }

  const texts = parameters.map((word) => {
    if (isFile(word)) return null;
    return acrossMachines ? withoutLocation(word) : word;
  });
  const commandHash = createHash('sha256').update(JSON.stringify(texts));
  if (scripts.length > 0 && isFile(program) && !INTERPRETER.test(basename(program))) {
    addContent(commandHash, program);
  }

  return {
    name: ['simulator', ...[program, ...scripts].map((path) => basename(path))].join(' '),
    hash: hash.digest('hex'),
    commandHash: commandHash.digest('hex'),
  };
}

/** `/srv/data` becomes `data`, and `--log=/tmp/run.log` becomes `--log=run.log`. `1/4` stays. */
function withoutLocation(word: string): string {
  const flag = /^[\w.-]+=/.exec(word)?.[0] ?? '';
  const value = word.slice(flag.length);
  // The rules of Windows take in those of POSIX, so both kinds of machine agree.
  const isPath = win32.isAbsolute(value) || existsSync(value);
  return isPath ? flag + win32.basename(value) : word;
}

/** Reads in pieces, as a file may be larger than any string. CRLF counts as LF, as checkouts differ. */
function addContent(hash: Hash, path: string): void {
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    // A CR at the end of a piece waits to see whether the next begins with LF.
    let held = '';
    for (let length; (length = readSync(file, piece)) > 0;) {
      const text = (held + piece.toString('latin1', 0, length)).replaceAll('\r\n', '\n');
      held = text.endsWith('\r') ? '\r' : '';
      hash.update(text.slice(0, text.length - held.length), 'latin1');
    }
    hash.update(held, 'latin1');
  } catch (error) {
    throw fileError(`read ${path}, which the simulator's command names`, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
