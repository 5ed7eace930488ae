// npm takes every flag before `--` for its own configuration. The environment does not show that:
// `--k 3` becomes npm's `key`, which it never exports, and a setting from .npmrc looks like a flag.
// Only the log that npm is writing has the words as they were typed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;

/** Whether npm kept flags that were meant for these words. Undefined if there is no log to tell. */
export function npmKeptFlags(words) {
  const isNpmStart =
    env.npm_lifecycle_event === 'start' && env.npm_config_user_agent?.startsWith('npm/');
  if (!isNpmStart || words.length === 0) return false;
  const typed = runningCommands().find((command) => isSubsequence(words, command));
  if (!typed) return undefined;
  const end = typed.includes('--') ? typed.indexOf('--') : typed.length;
  // Those before our first word are npm's own, and it logs `--silent` as `--loglevel silent`.
  const ours = typed.slice(typed.indexOf(words[0]), end);
  return ours.some((word) => /^--?[a-z]/i.test(word) && word !== '--loglevel');
}

/** The words of each `npm start` that has not ended, the latest first. */
function runningCommands() {
  if (env.npm_config_logs_max === '0') return [];
  try {
    const folder = env.npm_config_logs_dir || join(env.npm_config_cache, '_logs');
    return readdirSync(folder)
      .toSorted()
      .toReversed()
      .map((name) => textOf(join(folder, name)))
      .filter((log) => !/^\d+ verbose exit /m.test(log))
      .map((log) => /^\d+ verbose argv (.*)/m.exec(log)?.[1] ?? '')
      .map((line) => (line.match(/"(?:[^"\\]|\\.)*"/g) ?? []).map((word) => JSON.parse(word)))
      .filter((command) => command.includes('start'));
  } catch {
    return [];
  }
}

/** npm deletes old logs while it runs. */
function textOf(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function isSubsequence(words, command) {
  let found = 0;
  for (const word of command) if (word === words[found]) found++;
  return found === words.length;
}
