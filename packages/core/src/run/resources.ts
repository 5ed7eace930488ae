import { toFailure } from '../errors.js';
import { host } from '../host.js';
import { unlessAborted } from '../work.js';
import { setAnswerTimeout } from './answer-timeout.js';

/** How long a run waits for something to be released before it ends regardless. */
const RELEASE_SECONDS = 5;

/** What a run holds on one thread, such as its objectives' processes and connections. */
export class Resources {
  private readonly controller = new AbortController();
  private readonly held: { readonly owner: string; readonly release: () => unknown }[] = [];
  private isWatched = false;

  constructor() {
    host.allowManyListeners(this.controller.signal);
  }

  /** Aborts on `release`. To ask for it is to hold something, since its listeners must hear it. */
  get signal(): AbortSignal {
    this.isWatched = true;
    return this.controller.signal;
  }

  get isEmpty(): boolean {
    return this.held.length === 0 && !this.isWatched;
  }

  /** What arrives after the end, as from a slow `create`, is released at once. */
  hold(owner: string, release: () => unknown): void {
    this.held.push({ owner, release });
    if (this.controller.signal.aborted) void this.releaseOrWarn();
  }

  /** Never rejects: it gives a sentence for each thing that could not be released. */
  async release(): Promise<string[]> {
    this.controller.abort();
    const complaints = await Promise.all(
      this.held.splice(0).map(({ owner, release }) =>
        withinDeadline(release).then(
          () => [],
          (error: unknown) => [`${owner} failed to close: ${toFailure(error).message}`],
        ),
      ),
    );
    return complaints.flat();
  }

  /** For where there is no result whose notes could carry the complaints. */
  async releaseOrWarn(): Promise<void> {
    for (const complaint of await this.release()) host.warn(complaint);
  }
}

async function withinDeadline(release: () => unknown): Promise<void> {
  const deadline = new AbortController();
  const cancel = setAnswerTimeout(() => deadline.abort(), RELEASE_SECONDS * 1000);
  try {
    await unlessAborted(Promise.resolve(release()), deadline.signal);
  } finally {
    cancel();
  }
  if (deadline.signal.aborted) throw new Error(`it took more than ${RELEASE_SECONDS} s.`);
}
