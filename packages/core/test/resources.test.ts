import { expect, it, onTestFinished, vi } from 'vitest';
import { host } from '../src/host.js';
import { Resources } from '../src/run/resources.js';

function releasing(closed) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => {
    vi.restoreAllMocks();
    vi.useRealTimers();
  });
  const resources = new Resources();
  resources.hold('It', () => closed);
  return resources.release();
}

it('gives up on something that never closes', async () => {
  const complaints = releasing(new Promise(() => {}));
  await vi.advanceTimersByTimeAsync(5000);
  expect(await complaints).toEqual(['It failed to close: it took more than 5 s.']);
});

it('does not blame something that closes for the time in which this thread was blocked', async () => {
  let close;
  const complaints = releasing(new Promise((resolve) => (close = resolve)));
  // The first timer fires a minute late.
  vi.spyOn(performance, 'now').mockReturnValue(60_000);
  await vi.advanceTimersToNextTimerAsync();
  await host.nextTask();
  close();
  expect(await complaints).toEqual([]);
});
