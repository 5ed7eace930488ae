import { isatty } from 'node:tty';

const controller = new AbortController();

/** Aborts on the first Ctrl-C, so that a command can still print and save what it has. */
export const interrupted: AbortSignal = controller.signal;

export const INTERRUPTED_EXIT_CODE = 130;

/** npm passes a terminal's Ctrl-C on to its child, which so gets it twice in a row. */
const ECHO_MS = 500;

export function listenForInterrupt(): void {
  let firstAt = 0;
  const onSignal = (): void => {
    if (!interrupted.aborted) firstAt = performance.now();
    else if (performance.now() - firstAt > ECHO_MS) process.exit(INTERRUPTED_EXIT_CODE);
    controller.abort();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);

  // Node undoes `nohup`'s ignoring of SIGHUP, but `nohup` also takes every stream off the terminal.
  const hasTerminal = [0, 1, 2].some((stream) => isatty(stream));
  // A closing terminal may send several, and none of them means "quit without saving".
  process.on('SIGHUP', () => hasTerminal && controller.abort());
}
