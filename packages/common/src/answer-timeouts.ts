const TICK_MS = 100;

/** The most that one pause of this thread counts for. */
const LONGEST_TICK_MS = 2 * TICK_MS;

export interface AnswerTimeouts {
  /**
   * A timeout for the answer of another thread, process or machine. While this thread is blocked, as
   * by an import or a long computation, it can neither ask nor hear, so that time is not counted.
   * Returns a function that cancels it.
   */
  readonly setAnswerTimeout: (onTimeout: () => void, milliseconds: number) => () => void;
  /** Settles as the answer does, or rejects once `setAnswerTimeout` gives up on it. */
  readonly answerWithin: <T>(milliseconds: number, answer: Promise<T>) => Promise<T>;
}

/** `nextTask` resolves once the input that is waiting has been read. */
export function answerTimeouts(nextTask: () => Promise<unknown>): AnswerTimeouts {
  function setAnswerTimeout(onTimeout: () => void, milliseconds: number): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isCancelled = false;
    const wait = (left: number): void => {
      if (left <= 0) {
        // Timers run before input is read, so an answer may be there already.
        void nextTask().then(() => {
          if (!isCancelled) onTimeout();
        });
        return;
      }
      const started = performance.now();
      const tick = (): void => wait(left - Math.min(performance.now() - started, LONGEST_TICK_MS));
      timer = setTimeout(tick, Math.min(left, TICK_MS));
    };
    wait(milliseconds);
    return () => {
      clearTimeout(timer);
      isCancelled = true;
    };
  }

  function answerWithin<T>(milliseconds: number, answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error(`no answer in ${milliseconds / 1000} s`));
      const cancel = setAnswerTimeout(giveUp, milliseconds);
      void answer.then(resolve, reject).finally(cancel);
    });
  }

  return { setAnswerTimeout, answerWithin };
}
