import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from './support/cli.js';

const scratch = scratchFolder();
const outside = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));

function run(program: string, line: string, settings = {}) {
  const env = { ...Object.fromEntries(outside), npm_config_cache: scratch('cache'), ...settings };
  return spawnSync(program, line.split(' '), { cwd: scratch(), env, encoding: 'utf8' });
}

describe('npm start', () => {
  // The real start script, in a clone whose command only says what it was given.
  beforeAll(() => {
    for (const folder of ['scripts', 'dist']) mkdirSync(scratch(folder));
    for (const file of ['package.json', 'scripts/start.mjs', 'scripts/npm-kept-flags.mjs'])
      copyFileSync(file, scratch(file));
    writeFileSync(scratch('scripts/setup.mjs'), '');
    writeFileSync(scratch('dist/bin.js'), `console.log('ran', ...process.argv.slice(2));`);
    writeFileSync(scratch('.npmrc'), 'target=30\nall=true\nupdate-notifier=false\n');
  });

  it.each([
    'start solve sample:karate --k 3',
    'start --silent solve sample:karate --budget=5',
    'run start solve sample:karate --directed -- --k 3',
  ])('refuses `npm %s`, where npm keeps a flag', (line) => {
    const { status, stdout, stderr } = run('npm', line);
    expect(stdout).not.toContain('ran');
    expect(stderr).toContain('node scripts/start.mjs solve');
    expect(status).toBe(2);
  });

  it.each([
    ['start --silent -- solve sample:karate --k=3', 'solve sample:karate --k=3'],
    ['start solve sample:karate --silent', 'solve sample:karate'],
  ])("runs `npm %s`, whatever npm's own settings are", (line, words) => {
    const { stdout, stderr } = run('npm', line, { npm_config_workers: '2' });
    expect([stdout, stderr]).toEqual([`ran ${words}\n`, '']);
  });

  it('says that no flag came, where npm keeps no log', () => {
    const { stderr } = run('npm', 'start solve sample:karate --k 3', { npm_config_logs_max: '0' });
    expect(stderr).toContain('Running with no flags');
  });

  it('runs without npm, as the README says', () => {
    expect(readFileSync('README.md', 'utf8')).toContain('node scripts/start.mjs');
    expect(run('node', 'scripts/start.mjs solve a --k 3').stdout).toBe('ran solve a --k 3\n');
  });
});
