// Calling a generator function does nothing until `yield*` runs it, and the mistake then shows far
// away, as an undefined value. So the generators that plugins call are watched until they start.
import { host } from '../host.js';

interface Call {
  readonly name: string;
  readonly site?: Error;
}

/** A stack costs microseconds, and a mistake shows on a function's first few calls if at all. */
const CALLS_TO_LOCATE = 64;

const unstarted = new Set<Call>();
const callsOf = new Map<string, number>();

/** The same work. If a plugin fails with it still unstarted, the error says to write `yield*`. */
export function mustBeRun<Y, T, N>(name: string, work: Generator<Y, T, N>): Generator<Y, T, N> {
  const calls = callsOf.get(name) ?? 0;
  callsOf.set(name, calls + 1);
  const call = { name, site: calls < CALLS_TO_LOCATE ? new Error() : undefined };
  unstarted.add(call);
  return run(call, work);
}

function* run<Y, T, N>(call: Call, work: Generator<Y, T, N>): Generator<Y, T, N> {
  unstarted.delete(call);
  return yield* work;
}

/** To call before a plugin's code runs, so that it is not blamed for another's calls. */
export function forgetUnstarted(): void {
  if (unstarted.size > 0) unstarted.clear();
}

/** A sentence about the first work that was made since then and never started, if there is any. */
export function unstartedHint(): string | undefined {
  const [call] = unstarted;
  unstarted.clear();
  if (!call) return undefined;
  const line = host.pluginLine(call.site);
  return (
    `It called ${call.name}${line ? ` at ${line}` : ''} without yield*, so nothing ran. ` +
    `In a generator (function* or *method), write yield* ${call.name}(…).`
  );
}
