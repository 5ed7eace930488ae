import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { bin, scratchFolder, startCli } from '../../../test/support/cli.js';

const scratch = scratchFolder();
const run = (line) => startCli(line.split(' '), { cwd: scratch() }).ended;
const readJson = (name) => JSON.parse(readFileSync(scratch(name), 'utf8'));
const EDGES = 'source,target\na,b\nb,c\n';

describe('an output that is an input under another name', () => {
  beforeAll(async () => {
    mkdirSync(scratch('data'));
    symlinkSync('data', scratch('current'));
    writeFileSync(scratch('data', 'g.csv'), EDGES);
    writeFileSync(scratch('data', 'costs.csv'), 'a,1\nb,1\nc,1\n');
    writeFileSync(scratch('data', 'p.json'), '{ "format": 1, "pipeline": "degree" }');
    writeFileSync(scratch('data', 'plugin.mjs'), '');
    linkSync(scratch('data', 'g.csv'), scratch('hard.csv'));
    symlinkSync('data/plugin.mjs', scratch('plugin.json'));
    symlinkSync('data/r.json', scratch('r.html'));
    await run('solve data/g.csv --out data/r.json');
  });

  it.each([
    'solve data/g.csv --out current/g.csv',
    'solve data/g.csv --out hard.csv',
    'solve data/g.csv --cost current/costs.csv --out data/costs.csv',
    'solve data/g.csv --plugin data/plugin.mjs --out plugin.json',
    'solve data/g.csv --checkpoint data/new.json --out current/new.json',
    'solve data/g.csv --from data/r.json --report r.html',
    'compare data/g.csv --solver qp,data/p.json --out current/p.json',
    'simulate data/g.csv --model sir --beta 1 --gamma 1 --out current/g.csv',
    'pick data/r.json --knee --graph data/g.csv --out current/g.csv',
    'report data/r.json --out r.html',
  ])('is refused: %s', async (line) => {
    expect(await run(line)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('would write over'),
    });
    expect(readFileSync(scratch('data', 'g.csv'), 'utf8')).toBe(EDGES);
  });

  it('is refused when it comes on standard input', () => {
    const stdio = [openSync(scratch('hard.csv')), 'pipe', 'pipe'];
    const line = [bin, 'solve', '-', '--out', scratch('data', 'g.csv')];
    expect(spawnSync(process.execPath, line, { stdio }).stderr.toString()).toContain(
      'standard input',
    );
  });

  it('is refused when it is the other output', async () => {
    expect((await run('solve data/g.csv --out data/r.json --report r.html')).stderr).toContain(
      'same file',
    );
  });

  it('is allowed for a result that the run starts from', async () => {
    expect((await run('solve data/g.csv --from data/r.json --out data/r.json')).code).toBe(0);
  });
});

describe('a repeated flag', () => {
  const read = (name) => readFileSync(scratch(name), 'utf8');

  it.each([
    'solve sample:barbell',
    'compare sample:barbell --solver degree --runs 1',
    'simulate sample:barbell --model sir --beta 1 --gamma 1 --runs 5',
  ])('saves every output of %s', async (line) => {
    const [name] = line.split(' ');
    const { code, stderr } = await run(
      `${line} --out ${name}.json --out ${name}.csv --out ./${name}.csv --report ${name}.html ` +
        `--report ${name}.htm --events ${name}.1 --events ${name}.2`,
    );
    expect([code, stderr]).toEqual([0, expect.not.stringContaining('Only the last')]);
    expect(readJson(`${name}.json`).format).toBe(1);
    expect(read(`${name}.csv`)).toMatch(/^\w+,/);
    expect(read(`${name}.html`)).toContain('<svg');
    expect(read(`${name}.htm`)).toContain('<svg');
    expect(read(`${name}.1`)).toContain('"finished"');
    expect(read(`${name}.2`)).toBe(read(`${name}.1`));
  });

  it('saves every output of report and pick', async () => {
    await run('compare sample:barbell --solver degree --runs 1 --out study.json');
    expect((await run('report study.json --out study.tex --out study.svg')).code).toBe(0);
    expect(read('study.tex')).toContain('tabular');
    expect(read('study.svg')).toContain('<svg');

    await startCli('solve - --k 1 --out one.json'.split(' '), { cwd: scratch(), input: EDGES })
      .ended;
    const line = 'pick one.json --graph - --out one.gml --out one.gexf --out one.csv';
    expect((await startCli(line.split(' '), { cwd: scratch(), input: EDGES }).ended).code).toBe(0);
    expect(read('one.gml')).toContain('graph [');
    expect(read('one.gexf')).toContain('<gexf');
    expect(read('one.csv')).toBe('id,label\nb,b\n');
  });

  it('is refused where one output would replace another', async () => {
    symlinkSync('twin.json', scratch('twin.csv'));
    const { code, stderr } = await run('solve sample:barbell --out twin.json --out twin.csv');
    expect([code, stderr]).toEqual([2, 'error: twin.json and twin.csv are the same file.\n']);
  });

  it('keeps the last of single values, and says so', async () => {
    const { stdout, stderr } = await run(
      'solve sample:karate --solver degree --k 3 --k 2 --seed 1 --seed 1 --exclude 0 --exclude 33 --json',
    );
    expect(JSON.parse(stdout).front[0].nodes).toEqual(['2', '32']);
    expect(stderr).toBe('note: --k takes one value and was given 2. Only the last counts.\n');
  });
});

it('names every failure, and saves what it can', async () => {
  mkdirSync(scratch('gone'));
  mkdirSync(scratch('stays'));
  writeFileSync(
    scratch('breaking.mjs'),
    `import { rmSync } from 'node:fs';
    import { defineSolver } from 'eigenshield';
    export default defineSolver({ name: 'breaking', summary: '', *search() {
      yield [[0]];
      rmSync('gone', { recursive: true });
      throw new Error('it broke');
    } });`,
  );
  const { code, stderr } = await run(
    'solve sample:karate --plugin breaking.mjs --solver chain --set stages=degree,breaking --workers 1 ' +
      '--checkpoint gone/saved --out gone/r.json --out stays/r.json --report gone/r.html',
  );
  expect(code).toBe(2);
  expect(stderr.match(/^error: .*/gm)).toEqual(
    ['it broke', 'gone/r.json', 'gone/r.html', 'gone/saved'].map((part) =>
      expect.stringContaining(part),
    ),
  );
  expect(readdirSync(scratch('stays'))).toEqual(['r.json']);
});

describe('streams that cannot be written', () => {
  const line = (name) => [
    bin,
    'solve',
    'sample:barbell',
    '--out',
    `${name}.json`,
    '--report',
    `${name}.html`,
  ];

  it('cost no file when their reader goes away', async () => {
    const child = spawn(process.execPath, line('closed'), { cwd: scratch() });
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(existsSync(scratch('closed.html'))).toBe(true);
  });

  it.runIf(existsSync('/dev/full'))('cost no file on a full disk, which is reported', () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
    const { status, stderr } = spawnSync(process.execPath, line('full'), { cwd: scratch(), stdio });
    expect([status, existsSync(scratch('full.html'))]).toEqual([2, true]);
    expect(String(stderr)).toContain('Cannot write to standard output: no space left');
  });
});

describe('SIGHUP', () => {
  // It says when it has a plan, and goes on until it is told to finish.
  const waiting = `import { existsSync, writeFileSync } from 'node:fs';
    import { defineSolver } from 'eigenshield';
    export default defineSolver({ name: 'waiting', summary: '', *search() {
      yield [[0]];
      writeFileSync(process.env.RUN + '.started', '');
      while (!existsSync(process.env.RUN + '.finish')) yield;
    } });`;
  const line = (name) =>
    `solve sample:karate --plugin waiting.mjs --solver waiting --out ${name}.json`;
  const options = (name) => ({ cwd: scratch(), env: { ...process.env, RUN: name } });
  const untilThere = (name) => vi.waitUntil(() => existsSync(scratch(name)), { timeout: 60_000 });
  beforeAll(() => writeFileSync(scratch('waiting.mjs'), waiting));

  it('is ignored without a terminal', async () => {
    const child = spawn(process.execPath, [bin, ...line('nohup').split(' ')], options('nohup'));
    await untilThere('nohup.started');
    child.kill('SIGHUP');
    writeFileSync(scratch('nohup.finish'), '');
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(readJson('nohup.json').stopped).toBe('finished');
  });

  const hasScript = spawnSync('script', ['--version']).status === 0;
  it.runIf(hasScript)('saves the front when the terminal closes (needs `script`)', async () => {
    const command = `exec '${process.execPath}' '${bin}' ${line('hangup')}`;
    const terminal = spawn(
      'script',
      ['--quiet', '--command', command, '/dev/null'],
      options('hangup'),
    );
    await untilThere('hangup.started');
    terminal.kill('SIGKILL');
    await untilThere('hangup.json');
    expect(readJson('hangup.json')).toMatchObject({ stopped: 'aborted', front: { length: 2 } });
  });
});

it('solves, saves and reports the deepest pipeline allowed', async () => {
  const [open, close] = ['{"name":"chain","options":{"stages":[', ']}}'];
  const pipeline = `${open.repeat(300)}"degree"${close.repeat(300)}`;
  writeFileSync(scratch('deep.json'), `{"format":1,"pipeline":${pipeline}}`);
  const line = 'compare sample:barbell --solver deep.json --runs 1 --checkpoint deep.saved';
  expect((await run(`${line} --out deep-study.json`)).code).toBe(0);
  expect((await run(line)).stderr).toContain('Continuing');
  expect((await run('report deep-study.json')).code).toBe(0);
});
