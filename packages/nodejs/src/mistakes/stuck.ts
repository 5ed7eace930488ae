// When all that is left is a promise that nothing can settle, Node exits without a word, and the
// run's results are lost. So such a wait is failed just before that.

const waits = new Set<(error: Error) => void>();

/** The same promise, except that it rejects if the process would otherwise exit while it is pending. */
export function unlessStuck<T>(promise: PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    if (waits.size === 0) process.on('beforeExit', failLatest);
    waits.add(reject);
    void Promise.resolve(promise)
      .then(resolve, reject)
      .then(() => forget(reject));
  });
}

/** The latest wait is the innermost: the earlier ones are waiting for it. */
function failLatest(): void {
  const fail = [...waits].at(-1)!;
  forget(fail);
  // As a task, so that Node goes on, and comes back here if another wait is stuck too.
  setImmediate(fail, new Error('its promise can never settle. Look for a missing resolve.'));
}

function forget(wait: (error: Error) => void): void {
  waits.delete(wait);
  if (waits.size === 0) process.off('beforeExit', failLatest);
}
