import { tryEach } from './failures.js';

/** Presents what long work gives. Work that broke still hands over what it had, if that is any use. */
export async function deliver<R>(
  outcome: Promise<R>,
  isWorthKeeping: (partial: R) => boolean,
  present: (result: R) => Promise<void>,
): Promise<void> {
  const presentPartial = async (error: unknown): Promise<void> => {
    const { result } = error as { result?: R };
    if (result && isWorthKeeping(result)) await present(result);
  };
  await tryEach([() => outcome, () => outcome.then(present, presentPartial)]);
}
