import {
  type ChildProcess,
  type ChildProcessWithoutNullStreams,
  execFile,
  spawn,
} from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { isFile } from './command.js';
import { answerWithin } from './timeouts.js';

/** How long a program has to end by itself once its input is closed. */
const EXIT_MS = 1000;

const TASKKILL_MS = 3000;

const TAIL_CHARACTERS = 2000;
const TAIL_LINES = 12;

/** Kills the process group in its argument when its input ends, as it does when we die in any way. */
const WATCHDOG = `process.stdin.resume().on('close', () => {
  try { process.kill(Number(process.argv[1]), 'SIGKILL'); } catch {}
});`;

/**
 * A program that cannot outlive us. It leads a process group of its own, so that its children end
 * with it, and so that Ctrl-C reaches only us, who then stop it in order. Windows has no such
 * groups, so there its children can be found only while it runs.
 */
export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  /** Says how it ended, or why it could not start. */
  readonly ending: Promise<string>;
  private readonly drained: Promise<unknown>;
  private readonly watchdog: ChildProcess | undefined;
  private errors = '';

  constructor(
    [program, ...parameters]: readonly string[],
    private readonly hasGroups = process.platform !== 'win32',
  ) {
    // A bare name is looked up on the PATH, but `--simulator model.py` means the file here.
    this.process = spawn(isFile(program) ? resolve(program) : program, parameters, {
      detached: hasGroups,
      windowsHide: true,
      // We read UTF-8, and Python on Windows would write its errors in the local code page.
      env: { ...process.env, PYTHONUNBUFFERED: '1', PYTHONIOENCODING: 'utf-8' },
    });
    const { stdin, stderr } = this.process;
    // A write fails only if the program has gone, and `ending` says why.
    stdin.on('error', () => {});
    stderr.setEncoding('utf8').on('data', (text: string) => {
      this.errors = (this.errors + text).slice(-TAIL_CHARACTERS);
    });
    this.ending = once(this.process, 'exit').then(
      ([code, signal]) => (signal ? `was killed by ${signal}` : `ended with exit code ${code}`),
      (error: NodeJS.ErrnoException) => `could not start: ${whyNot(program, error)}`,
    );
    this.drained = once(this.process, 'close').catch(() => {});
    if (this.target === undefined) return;
    this.watchdog = spawn(process.execPath, ['--eval', WATCHDOG, '--', String(this.target)], {
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      env: {},
    }).on('error', () => {});
  }

  /** The last lines that it wrote to standard error. */
  get lastErrors(): string[] {
    const lines = this.errors.split(/[\r\n]+/).filter((line) => line.trim() !== '');
    return lines.slice(-TAIL_LINES);
  }

  /** Resolves once it and its children have gone. An idle program first gets a chance to tidy up. */
  async end(isIdle: boolean): Promise<void> {
    const atMost = (ended: Promise<unknown>): Promise<unknown> =>
      answerWithin(EXIT_MS, ended).catch(() => {});
    // Before its input closes, or it might end by itself and leave its children.
    if (!isIdle) await this.kill('SIGTERM');
    this.process.stdin.end();
    await atMost(this.ending);
    await this.kill('SIGKILL');
    await atMost(this.drained);
    // A descendant that left the group may still hold the pipes open.
    for (const stream of this.process.stdio) stream?.destroy();
    if (this.watchdog?.kill('SIGKILL')) await once(this.watchdog, 'close');
  }

  private get target(): number | undefined {
    const { pid } = this.process;
    return pid !== undefined && this.hasGroups ? -pid : pid;
  }

  private async kill(signal: NodeJS.Signals): Promise<void> {
    if (this.target === undefined) return;
    if (!this.hasGroups) return this.killTree();
    try {
      process.kill(this.target, signal);
    } catch {
      // It has gone already.
    }
  }

  private async killTree(): Promise<void> {
    const { pid, exitCode, signalCode } = this.process;
    // Once it has ended, its id may be another program's.
    if (exitCode !== null || signalCode !== null) return;
    // By its whole path, since Windows looks for a bare name in the current folder first.
    const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    const options = { windowsHide: true, timeout: TASKKILL_MS };
    await promisify(execFile)(taskkill, ['/PID', String(pid), '/T', '/F'], options).catch(() =>
      this.process.kill('SIGKILL'),
    );
  }
}

function whyNot(program: string, { code, message }: NodeJS.ErrnoException): string {
  const fix = `Name its interpreter too, as in "python3 ${program}"`;
  if (!isFile(program)) return code === 'ENOENT' ? `there is no program ${program}` : message;
  return code === 'EACCES' ? `${program} is not executable. ${fix}` : `${message}. ${fix}`;
}
