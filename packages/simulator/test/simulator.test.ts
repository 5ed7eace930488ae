import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { cli, scratchFolder, startCli } from '../../../test/support/cli.js';
import { commandWords } from '../src/index.js';

const scratch = scratchFolder();
const program = `"${process.execPath}" test/support/fake-simulator.mjs`;
let runs = 0;

function start(parameters, flags = '--solver degree --workers 1') {
  const log = scratch(`${runs++}.log`);
  const settings = `simulator.parameters=${JSON.stringify({ log, ...parameters })}`;
  const line = ['solve', 'sample:karate', '--json', '--simulator', program, '--set', settings];
  const lines = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(0, -1) : []);
  const started = () => lines().map((text) => JSON.parse(text));
  return { ...startCli([...line, ...flags.split(' ')]), started };
}

/** A process that has ended may stay listed until its parent, or init, collects it. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function expectNoneLeft(started) {
  const pids = started().flatMap((entry) => entry.pids);
  expect(pids.length).toBeGreaterThan(0);
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), { timeout: 30_000 });
}

describe('a simulator', () => {
  it('is started once, gets the graph, and has its values reported', async () => {
    const { ended, started } = start({}, '--k 1 --immune 0 --evaluations 200 --workers 1');
    const { front, settings } = JSON.parse((await ended).stdout);
    // Node 0 has 16 of the 78 edges, and node 33 has 17 others.
    expect(front).toMatchObject([{ nodes: ['33'], values: { simulator: 45 } }]);
    expect(started()).toMatchObject([{ graph: { protocol: 1, immune: ['0'] } }]);
    expect(started()[0].graph.edges).toHaveLength(62);
    expect(JSON.stringify(settings)).toMatch(/simulator node fake-simulator\.mjs/);
    await expectNoneLeft(started);
  });

  it('is told of direction and efficacy in protocol 2', async () => {
    const flags =
      '--directed --efficacy 0.5 --set simulator.protocol=2 --k 1 --solver degree --workers 1';
    const { ended, started } = start({}, flags);
    expect((await ended).code).toBe(0);
    expect(started()).toMatchObject([{ graph: { protocol: 2, directed: true, efficacy: 0.5 } }]);
    expect(started()[0].graph.edges).toHaveLength(156);
  });

  it('is started at most once for each worker, and none is left', async () => {
    const { ended, started } = start({}, '--evaluations 500 --workers 2');
    expect((await ended).code).toBe(0);
    // The coordinator scores the empty plan and the final front itself.
    expect(started().length).toBeLessThanOrEqual(3);
    await expectNoneLeft(started);
  });

  it.each([
    ['crash', /exit\w* .*3/],
    ['hang', /no answer in 2 s/],
    ['closing', /closed its standard output/],
    ['stray', /no answer: Loading the model\.\.\./],
    ['nan', /not a finite number: .*NaN/],
    ['text', /not a finite number/],
    ['wrong id', /an id that is not waiting/],
    ['error', /reported an error: no such village/],
  ])(
    'that fails by %s gives an error, keeps the front and leaves no process',
    async (fault, message) => {
      const timeout = fault === 'hang' ? ' --set simulator.timeout=2' : '';
      const { ended, started } = start(
        { fault, after: 6, helper: true },
        `--solver degree --workers 1${timeout}`,
      );
      const { code, stdout, stderr } = await ended;
      expect(code).not.toBe(0);
      expect(stderr).toMatch(message);
      expect(stderr).toMatch(/standard error ends:\s+\| last words/);
      expect(JSON.parse(stdout).front.length).toBeGreaterThan(3);
      await expectNoneLeft(started);
    },
  );

  it.each(['SIGINT', 'SIGKILL'])('does not outlive a run that gets %s', async (signal) => {
    const { child, ended, started } = start({ fault: 'hang', after: 3, helper: true });
    await vi.waitUntil(() => started().length > 0, { timeout: 60_000 });
    child.kill(signal);
    await ended;
    await expectNoneLeft(started);
  });

  it('is not left unused in silence', async () => {
    const { stderr } = await start({}, '--objective eigen-drop').ended;
    expect(stderr).toMatch(/Add --objective simulator/);
  });

  it('is named when it cannot start', async () => {
    const { code, stderr } = await cli('solve', 'sample:karate', '--simulator', 'no-such-program');
    expect([code, stderr]).toEqual([
      expect.toBeOneOf([1, 2]),
      expect.stringContaining('no-such-program'),
    ]);
  });

  it.each([
    ['is not started by a study file', {}, /needs a program/],
    ['cannot be named in a study file', { command: program }, /command/],
  ])('%s', async (_name, options, message) => {
    const study = {
      format: 1,
      graphs: ['sample:karate'],
      solvers: ['degree'],
      objective: { name: 'simulator', options },
    };
    writeFileSync(scratch('study.json'), JSON.stringify(study));
    const { code, stderr } = await cli('compare', '--study', scratch('study.json'));
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe('a command', () => {
  it('is split at spaces outside quotes, and nothing in it is expanded', () => {
    expect(commandWords(`python3 "my model.py" --name='a b' $HOME *`)).toEqual([
      'python3',
      'my model.py',
      '--name=a b',
      '$HOME',
      '*',
    ]);
  });

  it.each(['model | tee log', 'SEED=1 model', 'model "open', ' '])(
    'is refused as %j',
    (command) => {
      expect(() => commandWords(command)).toThrow(/simulator/);
    },
  );
});
