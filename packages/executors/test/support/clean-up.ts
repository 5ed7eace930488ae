// A test's own hooks do not run if its process is killed, so another process cleans up after it.
import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';

let watchdogInput: Socket | undefined;

function tellWatchdog(message: { started: number } | { ended: number } | { folder: string }): void {
  if (!watchdogInput) {
    const script = fileURLToPath(new URL('watchdog.mjs', import.meta.url));
    // Detached, so that a signal to the tests' process group leaves it to do its work.
    const watchdog = spawn(process.execPath, [script], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    watchdog.unref();
    watchdogInput = (watchdog.stdin as Socket).unref();
  }
  watchdogInput.write(`${JSON.stringify(message)}\n`);
}

/** Kills the child if it is still running when this process ends, in whatever way. */
export function killOnExit(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined) return;
  tellWatchdog({ started: pid });
  child.once('exit', () => tellWatchdog({ ended: pid }));
}

export function removeOnExit(folder: string): void {
  tellWatchdog({ folder });
}
