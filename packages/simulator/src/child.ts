import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isFile } from './command.js';

/** How long a program has to end by itself once its input is closed. */
const EXIT_MS = 1000;

const TAIL_CHARACTERS = 2000;
const TAIL_LINES = 12;

const HAS_GROUPS = process.platform !== 'win32';

/** Kills the process group in its argument when its input ends, as it does when we die in any way. */
const WATCHDOG = `process.stdin.resume().on('close', () => {
  try { process.kill(Number(process.argv[1]), 'SIGKILL'); } catch {}
});`;

/**
 * A program that cannot outlive us. It leads a process group of its own, so that its children end
 * with it, and so that Ctrl-C reaches only us, who then stop it in order.
 */
export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  /** Says how it ended, or why it could not start. */
  readonly ending: Promise<string>;
  private readonly drained: Promise<unknown>;
  private readonly watchdog: ChildProcess | undefined;
  private errors = '';

  constructor([program, ...parameters]: readonly string[]) {
    // A bare name is looked up on the PATH, but `--simulator model.py` means the file here.
    this.process = spawn(isFile(program) ? resolve(program) : program, parameters, {
      detached: HAS_GROUPS,
      windowsHide: true,
      env: { ...process.env, PYTHONUNBUFFERED: '1' },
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
      Promise.race([ended, delay(EXIT_MS, undefined, { ref: false })]);
    this.process.stdin.end();
    if (!isIdle) this.kill('SIGTERM');
    await atMost(this.ending);
    this.kill('SIGKILL');
    await atMost(this.drained);
    // A descendant that left the group may still hold the pipes open.
    for (const stream of this.process.stdio) stream?.destroy();
    if (this.watchdog?.kill('SIGKILL')) await once(this.watchdog, 'close');
  }

  private get target(): number | undefined {
    const { pid } = this.process;
    return pid !== undefined && HAS_GROUPS ? -pid : pid;
  }

  private kill(signal: NodeJS.Signals): void {
    try {
      if (this.target !== undefined) process.kill(this.target, signal);
    } catch {
      // It has gone already.
    }
  }
}

function whyNot(program: string, { code, message }: NodeJS.ErrnoException): string {
  const fix = `Name its interpreter too, as in "python3 ${program}"`;
  if (!isFile(program)) return code === 'ENOENT' ? `there is no program ${program}` : message;
  return code === 'EACCES' ? `${program} is not executable. ${fix}` : `${message}. ${fix}`;
}
