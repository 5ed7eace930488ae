// A thread that ends its process at a cap, however busy the main thread is.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

export interface Caps {
  /** Resident memory. */
  readonly bytes: number;
  /** Processor time, which does not pass while a busy machine keeps the process waiting. */
  readonly seconds: number;
}

const CHECK_MILLISECONDS = 20;

const caps = workerData as Caps;
const atStart = process.cpuUsage();

/** The process's last output is the name of the cap that it passed. */
function end(cap: keyof Caps): void {
  try {
    writeSync(1, cap);
  } finally {
    // Also when nobody is left to read that.
    process.kill(process.pid, 'SIGKILL');
  }
}

setInterval(() => {
  const { user, system } = process.cpuUsage(atStart);
  if (process.memoryUsage.rss() > caps.bytes) end('bytes');
  if ((user + system) / 1e6 > caps.seconds) end('seconds');
}, CHECK_MILLISECONDS);
parentPort!.postMessage('watching');
