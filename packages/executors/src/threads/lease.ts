// A thread whose objectives hold something, such as a process, keeps it for the run's next job. That
// job's port then stays open as a lease: a message asks for the release, and its closing confirms it.
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';

const RELEASE = 'release';

/** The thread's end. Returns a function that ends the lease without being asked. */
export function holdLease(port: MessagePort, release: () => Promise<void>): () => void {
  const end = (): void => void release().finally(() => port.close());
  port.on('message', (message) => message === RELEASE && end());
  return end;
}

/** The pool's end. Returns a function that resolves once the thread has let go, or has died. */
export function grantLease(port: MessagePort): () => Promise<void> {
  const closed = once(port, 'close');
  port.unref();
  return async () => {
    port.ref();
    port.postMessage(RELEASE);
    await closed;
  };
}
